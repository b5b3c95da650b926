// Where points and labels of a polar axis lie. Twin: PolarGeometry.java.
import type { Interval, PolarMapping, RadialLabels, Rect } from "../../wire/protocol.generated";
import { anchorFacing } from "../Decoration";
import { boundsOf, center, height, modulo, moved, type Pixel, span, TURN, width } from "../geometry";
import type { Sector, Transform } from "../Projection";

/** The r labels stand beside the ray at the screen angle `ray`, moved in the direction `aside`. */
export interface LabelPose {
  readonly ray: number;
  readonly aside: number;
  readonly rotation: number;
  readonly anchor: Pixel;
}

const QUARTER = Math.PI / 2;

/** Returns the angle of the same direction that lies within the limits, or nearest to them. */
export function angleWithin({ low, high }: Interval, angle: number): number {
  const start = (low + high - TURN) / 2;
  return angle >= Math.min(low, start) && angle <= Math.max(high, start + TURN)
    ? angle
    : start + modulo(angle - start, TURN);
}

/** Leaves out theta0, which only turns the picture. */
export function polarTransform(mapping: PolarMapping, angles: Interval): Transform {
  const { radiusAtOrigin, direction, clipR, thetaAsX } = mapping;
  return {
    key: `polar ${radiusAtOrigin} ${direction} ${clipR} ${thetaAsX}`,
    isCurved: true,
    polar: mapping,
    apply(point) {
      const angle = direction * (point[thetaAsX ? 0 : 1] ?? 0);
      const radius = (point[thetaAsX ? 1 : 0] ?? 0) - radiusAtOrigin;
      point[0] = clipR && radius < 0 ? Number.NaN : radius * Math.cos(angle);
      point[1] = radius * Math.sin(angle);
    },
    invert([x, y, z]) {
      const [theta, r] = [angleWithin(angles, direction * Math.atan2(y, x)), Math.hypot(x, y) + radiusAtOrigin];
      return thetaAsX ? [theta, r, z] : [r, theta, z];
    },
  };
}

export function rLabelPose(mapping: PolarMapping, theta: Interval, labels: RadialLabels): LabelPose {
  const ray = screenAngle(mapping, labels.ray ?? (mapping.direction < 0 !== labels.mirrored ? theta.high : theta.low));
  const aside = ray + (labels.mirrored ? QUARTER : -QUARTER);
  const aligned = modulo(aside + QUARTER / 2, QUARTER) - QUARTER / 2;
  const rotation = {
    AUTOMATIC: span(theta) > 1.9 * Math.PI ? 0 : aligned,
    FIXED: labels.rotation,
    RADIAL: aside,
    ALIGNED: aligned,
  }[labels.turn];
  return { ray, aside, rotation, anchor: anchorFacing(aside - rotation) };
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
  const firstCrossing = Math.ceil(start / QUARTER) * QUARTER;
  const crossings = [0, 1, 2, 3].map((i) => firstCrossing + i * QUARTER).filter((angle) => angle < start + sweep);
  return [...points, ...crossings.map((angle) => moved(origin, angle, 1))];
}
