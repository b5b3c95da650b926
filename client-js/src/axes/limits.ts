// What gestures do to the limits of one direction. Fractions are of the range as scaled.
import { inverse, scaled } from "../scales/Scales";
import type { Interval, ScaleRule } from "../wire/protocol.generated";
import { span } from "./geometry";

// As in AutoLimits.java.
const MOST = 2e307;
const LEAST_SPAN = 1e-300;
const LEAST_RELATIVE_SPAN = 1e-12;

/** Returns the part between two fractions, which may lie outside 0..1; or the same limits if that cannot be drawn. */
export function part(scale: ScaleRule, limits: Interval, from: number, to: number): Interval {
  const even = scaled(scale, limits);
  const at = (fraction: number) => inverse(scale, even.low + fraction * span(even));
  const next = { low: at(Math.min(from, to)), high: at(Math.max(from, to)) };
  const size = ({ low, high }: Interval) => Math.max(Math.abs(low), Math.abs(high));
  const isTooNarrow = (some: Interval) => !(span(some) >= Math.max(LEAST_SPAN, LEAST_RELATIVE_SPAN * size(some)));
  const narrowing = Math.abs(to - from) < 0.999 || span(next) < span(limits) / 2;
  const drawable = size(next) <= MOST && span(next) > 0 && Number.isFinite(span(scaled(scale, next)));
  return drawable && !(narrowing && (isTooNarrow(next) || isTooNarrow(scaled(scale, next)))) ? next : limits;
}

export function shifted(scale: ScaleRule, limits: Interval, fraction: number): Interval {
  return part(scale, limits, fraction, 1 + fraction);
}

/** Scales the limits, holding still the value at a fraction of them. */
export function zoomed(scale: ScaleRule, limits: Interval, pivot: number, factor: number): Interval {
  return part(scale, limits, pivot * (1 - factor), pivot + (1 - pivot) * factor);
}

/** Widens one direction until the scaled ranges have a ratio. Twin: `withAspect` in ScaledLimits.java. */
export function withAspect(
  ratio: number,
  xScale: ScaleRule,
  x: Interval,
  yScale: ScaleRule,
  y: Interval,
): [Interval, Interval] {
  const factor = ratio / (span(scaled(xScale, x)) / span(scaled(yScale, y)));
  return factor > 1 ? [zoomed(xScale, x, 0.5, factor), y] : [x, zoomed(yScale, y, 0.5, 1 / factor)];
}
