// The circle, ring or sector that a polar axis fills. Twin: Sector.java.

import { sequence } from "../../sequence";
import type { Interval, PolarMapping, Rect } from "../../wire/protocol.generated";
import { boundsOf, center, height, moved, type Pixel, span, TURN, width } from "../geometry";
import type { ClipShape } from "../Projection";
import { QUARTER, radialFraction, screenAngle } from "./PolarGeometry";
import glsl from "./sector.glsl";

/** Its angles run counter-clockwise on the screen. */
export interface Sector {
  readonly center: Pixel;
  readonly inner: number;
  readonly outer: number;
  readonly start: number;
  readonly sweep: number;
}

/** Makes the sector as large as fits the room, and centers it there. */
export function fitSector(mapping: PolarMapping, theta: Interval, r: Interval, room: Rect): Sector {
  const sweep = span(theta);
  const start = screenAngle(mapping, mapping.direction > 0 ? theta.low : theta.high);
  const hole = radialFraction(mapping, r, r.low);
  const bounds =
    sweep > 1.5 * Math.PI ? { left: -1, right: 1, bottom: -1, top: 1 } : boundsOf(extremes(start, sweep, hole));
  const outer = Math.max(1, Math.min(width(room) / width(bounds), height(room) / height(bounds)));
  return {
    center: { x: center(room).x - outer * center(bounds).x, y: center(room).y - outer * center(bounds).y },
    inner: hole * outer,
    outer,
    start,
    sweep,
  };
}

function extremes(start: number, sweep: number, hole: number): Pixel[] {
  const origin = { x: 0, y: 0 };
  const points = [start, start + sweep].flatMap((angle) => [moved(origin, angle, hole), moved(origin, angle, 1)]);
  const firstCrossing = Math.ceil(start / QUARTER) * QUARTER;
  const crossings = [0, 1, 2, 3].map((i) => firstCrossing + i * QUARTER).filter((angle) => angle < start + sweep);
  return [...points, ...crossings.map((angle) => moved(origin, angle, 1))];
}

/** By default the pieces are so short that none strays a tenth of a pixel from the circle. */
export function arc({ center, start, sweep }: Sector, radius: number, step = Math.sqrt(0.8 * radius)): Pixel[] {
  const pieces = Math.max(8, Math.ceil((sweep * radius) / step) || 0);
  return sequence(pieces + 1, (i) => moved(center, start + (sweep * i) / pieces, radius));
}

/** Returns the closed paths around a sector. */
export function outlinesOf(sector: Sector): Pixel[][] {
  const outer = arc(sector, sector.outer);
  const inner = sector.inner > 0 ? arc(sector, sector.inner).reverse() : [sector.center];
  if (sector.sweep > TURN - 1e-6) return [outer, inner];
  return [[...outer, ...inner, ...outer.slice(0, 1)]];
}

export function sectorClip({ center, inner, outer, start, sweep }: Sector): ClipShape {
  const [middle, half] = [start + sweep / 2, sweep / 2];
  const uWedge = [Math.cos(middle), Math.sin(middle), Math.cos(half), half > Math.PI - 1e-6 ? 0 : Math.sin(half)];
  return {
    glsl,
    uniforms: (ratio) => ({ uWedge, uSector: [center.x, center.y, inner, outer].map((length) => length * ratio) }),
  };
}
