// Finds the minor ticks between the major ones. Twin: MinorTicks.java.
import { inverse } from "../scales/Scales";
import { sequence } from "../sequence";
import type { Interval, ScaleRule } from "../wire/protocol.generated";
import { logExponents } from "./LogTicks";

const MOST_POWERS = 10;

/** Returns nothing unless the major ticks are powers with some between them. */
function skippedPowers(base: number, limits: Interval, major: readonly number[]): number[] {
  const exponents = major.map((value) => logExponents(base, { low: value, high: value }).low);
  const [start = 0, next = 0] = exponents;
  const stride = next - start;
  if (stride < 2 || !exponents.every(Number.isInteger)) return [];
  const step = [1, 2, 5, 10, 25, 50].find((each) => stride / each <= MOST_POWERS && stride % each === 0) ?? 1;
  const { low, high } = logExponents(base, limits);
  const first = start + step * Math.ceil((low - start) / step);
  return sequence(Math.floor((high - first) / step) + 1, (i) => first + i * step)
    .filter((exponent) => !exponents.includes(exponent))
    .map((exponent) => inverse({ kind: "LogScale", base }, exponent));
}

/** Returns unlabeled ticks between the major ones, and on to both limits.  */
export function minorTicks(scale: ScaleRule, limits: Interval, major: readonly number[], intervals: number): number[] {
  if (major.length < 2) return [];
  const powers = scale.kind === "LogScale" ? skippedPowers(scale.base, limits, major) : [];
  if (powers.length > 0) return powers;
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
