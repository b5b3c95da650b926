// Finds ticks at powers of ten on both sides of zero. Twin: DecadeTicks.java.
import { sequence } from "../sequence";
import type { ScaleRule, TextRun } from "../wire/protocol.generated";
import { exponentOf, fixed, powerOfTen } from "./Decimals";
import { power } from "./NumberLabels";

/** Returns zero and whole powers of ten of either sign, or nothing where linear ticks suit the limits better. */
export function decadeTicks(scale: ScaleRule, low: number, high: number, ideal: number): number[] {
  const symlog = scale.kind === "SymlogScale" ? scale : undefined;
  if (symlog && low >= symlog.low && high <= symlog.high) return [];
  const leastAbove = symlog ? Math.max(0, ceilingExponent(symlog.high)) : 0;
  const leastBelow = symlog ? Math.max(0, ceilingExponent(symlog.low)) : 0;
  let candidates: number[][];
  if (low > 0) candidates = oneSided(low, high, leastAbove, 1);
  else if (high < 0) candidates = oneSided(-high, -low, leastBelow, -1);
  else candidates = aroundZero(low, high, Math.max(1, leastBelow), Math.max(1, leastAbove));
  const miss = (ticks: number[]) => Math.abs(ticks.length - ideal);
  const reach = (ticks: number[]) => Math.max(...ticks.map(Math.abs));
  const [best = []] = candidates.sort((a, b) => miss(a) - miss(b) || reach(b) - reach(a) || b.length - a.length);
  return best.filter((value) => value !== 0).length < 2 ? [] : best.sort((a, b) => a - b);
}

export function decadeLabel(value: number): TextRun[] {
  return value === 0 ? [{ text: "0" }] : power(value < 0 ? "−10" : "10", fixed(exponentOf(value), 0));
}

function oneSided(near: number, far: number, least: number, sign: number): number[][] {
  const first = Math.max(least, ceilingExponent(near));
  const last = exponentOf(far);
  return sequence(last - first, (i) => powers(sign, first, last, i + 1));
}

function aroundZero(low: number, high: number, leastBelow: number, leastAbove: number): number[][] {
  const below = low < 0 && exponentOf(low) >= leastBelow ? exponentOf(low) : 0;
  const above = high > 0 && exponentOf(high) >= leastAbove ? exponentOf(high) : 0;
  const leastStride = Math.max(1, below > 0 ? leastBelow : 0, above > 0 ? leastAbove : 0);
  return sequence(Math.max(below, above) - leastStride + 1, (i) => leastStride + i).map((stride) => [
    ...powers(-1, stride, below, stride),
    0,
    ...powers(1, stride, above, stride),
  ]);
}

function powers(sign: number, first: number, last: number, stride: number): number[] {
  return sequence(Math.floor((last - first) / stride) + 1, (i) => sign * powerOfTen(first + i * stride));
}

function ceilingExponent(value: number): number {
  const exponent = exponentOf(value);
  return Math.abs(value) === powerOfTen(exponent) ? exponent : exponent + 1;
}
