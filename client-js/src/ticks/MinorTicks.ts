// Twin: MinorTicks.java.
import { sequence } from "../sequence";
import type { Interval, ScaleRule } from "../wire/protocol.generated";

/** Returns unlabeled ticks between the major ones, and on to both limits. They are even in data units. */
export function minorTicks(scale: ScaleRule, limits: Interval, major: readonly number[], intervals: number): number[] {
  if (major.length < 2) return [];
  const at = (index: number) => major.at(index) ?? 0;
  const beyond = (inner: number, outer: number, limit: number) => {
    const step = (scale.kind === "LogScale" ? outer * (outer / inner) - outer : outer - inner) / intervals;
    return sequence(Math.min(200, Math.floor((limit - outer) / step + 1e-9)), (i) => outer + (i + 1) * step);
  };
  const between = major
    .slice(1)
    .flatMap((next, m) => sequence(intervals - 1, (i) => at(m) + ((next - at(m)) * (i + 1)) / intervals));
  return [...beyond(at(1), at(0), limits.low).reverse(), ...between, ...beyond(at(-2), at(-1), limits.high)];
}
