// The camera of a 3D box: it looks at the center, with z up.
import type { Rect } from "../wire/protocol.generated";
import { boundsOf, center, height, type Triple, triple, width } from "./geometry";
import { type Matrix, multiply, project } from "./Projection";

export const MOST_ELEVATION = Math.PI / 2 - 0.001;

export interface Orientation {
  readonly azimuth: number;
  readonly elevation: number;
}

export interface BoxCamera {
  readonly view: Matrix;
  readonly lens: Matrix;
  /** Pixels per world unit at the box's center. */
  readonly scale: number;
  readonly right: Triple;
  readonly up: Triple;
}

export const BOX_CORNERS: readonly Triple[] = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
  triple((d) => ((bits >> d) & 1 ? 1 : -1)),
);

/** Aims at a box with sides of at most ±1, and zooms until it just fits the room. */
export function boxCamera(
  { azimuth, elevation }: Orientation,
  perspectiveness: number,
  half: Triple,
  room: Rect,
): BoxCamera {
  const fieldOfView = ((0.5 + 89.5 * perspectiveness) * Math.PI) / 180;
  const distance = Math.sqrt(3) / Math.sin(fieldOfView / 2);
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  const right: Triple = [-sin, cos, 0];
  const up: Triple = [-Math.sin(elevation) * cos, -Math.sin(elevation) * sin, Math.cos(elevation)];
  const back: Triple = [Math.cos(elevation) * cos, Math.cos(elevation) * sin, Math.sin(elevation)];
  const view = [...right, 0, ...up, 0, ...back, -distance, 0, 0, 0, 1];

  const unitLens = multiply(perspective(distance, 1, 0, 0), view);
  const drawn = boundsOf(
    BOX_CORNERS.map((corner) =>
      project(
        unitLens,
        triple((d) => corner[d] * half[d]),
      ),
    ),
  );
  const scale = Math.max(1, Math.min(width(room) / width(drawn), height(room) / height(drawn)));
  const [x, y] = [center(room).x - scale * center(drawn).x, center(room).y - scale * center(drawn).y];
  return { view, lens: perspective(distance, scale, x, y), scale, right, up };
}

function perspective(distance: number, scale: number, x: number, y: number): Matrix {
  // Just around the sphere that holds the box.
  const [near, far] = [distance - 1.8, distance + 1.8];
  // biome-ignore format: a matrix
  return [
    scale, 0, -x / distance, 0,
    0, scale, -y / distance, 0,
    0, 0, -(far + near) / (far - near) / distance, (-2 * far * near) / (far - near) / distance,
    0, 0, -1 / distance, 0,
  ];
}
