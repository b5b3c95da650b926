// What gestures do to the limits of one direction.
import type { Interval } from "../wire/protocol.generated";
import { span } from "./geometry";

// As in AutoLimits.java.
const MOST = 2e307;
const LEAST_SPAN = 1e-300;
const LEAST_RELATIVE_SPAN = 1e-12;

/** Returns the part between two fractions of the limits, which may lie outside 0..1; or the same if that cannot be drawn. */
export function part(limits: Interval, from: number, to: number): Interval {
  const low = limits.low + Math.min(from, to) * span(limits);
  const high = limits.low + Math.max(from, to) * span(limits);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const narrowing = Math.abs(to - from) < 0.999;
  const tooNarrow = narrowing && high - low < Math.max(LEAST_SPAN, LEAST_RELATIVE_SPAN * size);
  return size <= MOST && !tooNarrow ? { low, high } : limits;
}

export const shifted = (limits: Interval, fraction: number): Interval => part(limits, fraction, 1 + fraction);

/** Scales the limits, holding still the value at a fraction of them. */
export function zoomed(limits: Interval, pivot: number, factor: number): Interval {
  return part(limits, pivot * (1 - factor), pivot + (1 - pivot) * factor);
}

export const fractionOf = (limits: Interval, value: number): number => (value - limits.low) / span(limits);
