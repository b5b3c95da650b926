// The camera of a 3D box: it looks at the center, with z up. Twin: BoxCamera.java.
import type { BoxLens, Rect } from "../../wire/protocol.generated";
import { boundsOf, center, grown, height, type Pixel, type Triple, triple, width } from "../geometry";
import { type Matrix, multiply, perspective, project } from "../Projection";

/** A zoom and a move of the whole picture about the middle of its room. */
export interface Framing {
  readonly zoom: number;
  readonly shift: Pixel;
}

export interface BoxCamera {
  readonly view: Matrix;
  readonly lens: Matrix;
  /** Pixels per world unit at the box's center, across and up. */
  readonly scale: Pixel;
  readonly right: Triple;
  readonly up: Triple;
}

export const UNFRAMED: Framing = { zoom: 1, shift: { x: 0, y: 0 } };

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => triple((d) => ((bits >> d) & 1 ? 1 : -1)));

/** Aims at a box with sides of at most ±1, and fits it to the room. */
export function boxCamera(
  { azimuth, elevation, perspectiveness, fit }: BoxLens,
  half: Triple,
  room: Rect,
  framing = UNFRAMED,
): BoxCamera {
  const fieldOfView = ((0.5 + 89.5 * perspectiveness) * Math.PI) / 180;
  const distance = Math.sqrt(3) / Math.sin(fieldOfView / 2);
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  const right: Triple = [-sin, cos, 0];
  const up: Triple = [-Math.sin(elevation) * cos, -Math.sin(elevation) * sin, Math.cos(elevation)];
  const back: Triple = [Math.cos(elevation) * cos, Math.cos(elevation) * sin, Math.sin(elevation)];
  const view = [...right, 0, ...up, 0, ...back, -distance, 0, 0, 0, 1];
  // Just around the sphere that holds any box.
  const lensOf = (scale: Pixel, middle: Pixel) => perspective(distance, distance - 1.8, distance + 1.8, scale, middle);

  const unitLens = multiply(lensOf({ x: 1, y: 1 }, UNFRAMED.shift), view);
  const sphere = Math.hypot(...half) / Math.sqrt(1 - (Math.hypot(...half) / distance) ** 2);
  const cornerAt = (corner: Triple) => triple((d) => corner[d] * half[d]);
  const drawn =
    fit === "FIT" || fit === "FREE"
      ? grown({ left: 0, right: 0, bottom: 0, top: 0 }, sphere)
      : boundsOf(CORNERS.map((corner) => project(unitLens, cornerAt(corner))));
  const [across, upward] = [width(room) / width(drawn), height(room) / height(drawn)];
  const fitted = (own: number) => framing.zoom * Math.max(1, fit === "STRETCH" ? own : Math.min(across, upward));
  const scale = { x: fitted(across), y: fitted(upward) };
  const middle = {
    x: center(room).x - scale.x * center(drawn).x + framing.shift.x,
    y: center(room).y - scale.y * center(drawn).y + framing.shift.y,
  };
  return { view, lens: lensOf(scale, middle), scale, right, up };
}
