// Where a polar axis lies in its box.
import type { Interval, PolarMapping, Rect } from "../wire/protocol.generated";
import { boundsOf, center, height, moved, type Pixel, span, TURN, width } from "./geometry";
import type { Sector, Transform } from "./Projection";

/** Leaves out theta0, which only turns the picture. */
export function polarTransform({ radiusAtOrigin, direction, clipR }: PolarMapping): Transform {
  return {
    key: `polar ${radiusAtOrigin} ${direction} ${clipR}`,
    apply(point) {
      const angle = direction * (point[0] ?? 0);
      const radius = (point[1] ?? 0) - radiusAtOrigin;
      point[0] = clipR && radius < 0 ? Number.NaN : radius * Math.cos(angle);
      point[1] = radius * Math.sin(angle);
    },
    invert: ([x, y, z]) => [(direction * Math.atan2(y, x) + TURN) % TURN, Math.hypot(x, y) + radiusAtOrigin, z],
  };
}

export const screenAngle = (mapping: PolarMapping, theta: number): number =>
  mapping.direction * (theta + mapping.theta0);

export const isFullTurn = (theta: Interval): boolean => span(theta) > TURN - 1e-6;

/** Returns the part of the outer radius at which an r lies. */
export function radialFraction({ radiusAtOrigin }: PolarMapping, limits: Interval, r: number): number {
  return Math.max(0, r - radiusAtOrigin) / (limits.high - radiusAtOrigin);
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
  const quarter = Math.PI / 2;
  const firstCrossing = Math.ceil(start / quarter) * quarter;
  const crossings = [0, 1, 2, 3].map((i) => firstCrossing + i * quarter).filter((angle) => angle < start + sweep);
  return [...points, ...crossings.map((angle) => moved(origin, angle, 1))];
}
