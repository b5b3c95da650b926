// Where points and labels of a polar axis lie. Twin: PolarGeometry.java.

import { anchorFacing } from "../../text/TextMetrics";
import type { Interval, PolarMapping, RadialLabels } from "../../wire/protocol.generated";
import { modulo, type Pixel, span, TURN } from "../geometry";
import type { Transform } from "../Transform";
import { polarWarp } from "./polarWarp";

/** The r labels stand beside the ray at the screen angle `ray`, moved in the direction `aside`. */
export interface LabelPose {
  readonly ray: number;
  readonly aside: number;
  readonly rotation: number;
  readonly anchor: Pixel;
}

export const QUARTER = Math.PI / 2;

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
    warp: polarWarp(mapping),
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
