// The automatic ticks of a log scale, which are never at fractional powers. Twin: LogTicks.java.
import { forward } from "../scales/Scales";
import { sequence } from "../sequence";
import type { Interval } from "../wire/protocol.generated";
import { exponentOf, round, shift } from "./Decimals";

const WITHIN_A_DECADE = [1, 2, 3, 4, 6, 10, 20, 30, 40, 60];
const BEYOND_A_DECADE = [1, 2, 5, 10, 20, 50, 100, 200, 500];

/** Rounded, so that the logarithm of an exact power is a whole number in any base. */
export function logExponents(base: number, { low, high }: Interval): Interval {
  const scale = { kind: "LogScale", base } as const;
  return { low: round(forward(scale, low), 13), high: round(forward(scale, high), 13) };
}

export function holdsTwoPowers(base: number, limits: Interval): boolean {
  const { low, high } = logExponents(base, limits);
  return limits.low > 0 && Math.floor(high) > Math.ceil(low);
}

/** Returns round exponents if they are whole, and else whole ones at about their step. */
export function wholeExponents(usual: number[], { low, high }: Interval): number[] {
  const [one = 0, next = 1] = usual.length > 1 ? usual : [];
  if (usual.length > 1 && usual.every(Number.isInteger)) return usual;
  const step = Math.max(1, Math.floor(next - one));
  const first = Math.ceil(low / step);
  return sequence(Math.floor(high / step) - first + 1, (i) => (first + i) * step + 0);
}

/** Returns plain numbers that stand about evenly, or none where the limits are so close that equal steps do. */
export function logDigits({ low, high }: Interval): number[] {
  if (!(low > 0 && high >= 4 * low)) return [];
  return (high < 10 * low ? WITHIN_A_DECADE : BEYOND_A_DECADE)
    .map((digit) => shift(digit, exponentOf(low)))
    .filter((value) => value >= low && value <= high);
}
