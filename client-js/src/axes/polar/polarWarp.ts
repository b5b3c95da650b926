// Draws an image on a polar axis as a square around the origin, in which the shader finds each pixel's cell.

import type { PolarMapping } from "../../wire/protocol.generated";
import { along, modulo, span, TURN } from "../geometry";
import type { Warp } from "../Transform";
import glsl from "./polarWarp.glsl";

export function polarWarp({ radiusAtOrigin, direction, thetaAsX }: PolarMapping): Warp {
  const quadFor: Warp["quadFor"] = ([x, y]) => {
    const [theta, r] = thetaAsX ? [x, y] : [y, x];
    const angles = { low: theta.low, high: Math.min(theta.high, theta.low + TURN) };
    const radii = { low: Math.max(r.low, radiusAtOrigin), high: r.high };
    const outer = radii.high - radiusAtOrigin;
    const side = { low: -outer, high: outer };
    const uPolar = [direction, modulo(angles.low, TURN), span(angles), (radii.low - radiusAtOrigin) / outer];
    return {
      sides: [side, side],
      valueAt: (d, place) => along((d === 0) === thetaAsX ? angles : radii, place),
      uniforms: { uPolar, uThetaAsX: thetaAsX },
    };
  };
  return { glsl, quadFor };
}
