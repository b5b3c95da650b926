// Finds ticks by Wilkinson's scoring of round steps. Twin: Wilkinson.java.
import { sequence } from "../sequence";
import type { WilkinsonFinder } from "../wire/protocol.generated";
import { exponentOf, powerOfTen, roundToDigits } from "./Decimals";

const NICE = [
  [1, 1],
  [5, 0.9],
  [2, 0.7],
  [2.5, 0.5],
  [3, 0.2],
] as const;

/** Scores runs of round numbers by their count, coverage, simplicity and niceness, and returns the best. */
export function wilkinsonTicks(low: number, high: number, counts: WilkinsonFinder): number[] {
  if (!Number.isFinite(high - low)) return [low, high];
  if (high - low > 1000 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high))) {
    for (const strict of [true, false]) {
      const found = search(low, high, counts, strict);
      if (found.length > 0) return found;
    }
  }
  const last = Math.max(1, counts.fewest - 1);
  return sequence(last + 1, (i) => (i === last ? high : low + ((high - low) * i) / last));
}

function magnitude(value: number): number {
  const exponent = exponentOf(value);
  return value >= 10 && value === powerOfTen(exponent) ? exponent : exponent + 1;
}

function search(low: number, high: number, counts: WilkinsonFinder, strict: boolean): number[] {
  const span = high - low;
  const leadingDigit = magnitude(Math.max(Math.abs(low), Math.abs(high))) + 1;
  let best: number[] = [];
  let bestScore = Number.NEGATIVE_INFINITY;

  function consider(
    multiple: number,
    k: number,
    step: number,
    digits: number,
    niceness: number,
    penalty: number,
  ): void {
    const kept: number[] = [];
    for (let i = 0; i < k; i++) {
      let value = (multiple + i) * step + 0;
      if (strict && (value < low - step || value > high + step)) continue;
      if (i === 0 || i === k - 1) value = roundToDigits(value, digits);
      if (!strict || (value >= low && value <= high)) kept.push(value);
    }
    const n = kept.length;
    if (n < counts.fewest || n > counts.most) return;
    const granularity = n < 2 * counts.ideal ? 1 - Math.abs(n - counts.ideal) / counts.ideal : 0;
    const simplicity = multiple <= 0 && -multiple < k ? 1 : 0;
    const coverage = n > 1 ? (1.5 * span) / ((n - 1) * step) : 0;
    const score = granularity / 4 + simplicity / 6 + coverage / 3 + niceness / 4 - penalty;
    if (score > bestScore) {
      bestScore = score;
      best = kept;
    }
  }

  for (let z = magnitude(span); 2 * counts.most * powerOfTen(z + 1) > span; z--) {
    for (let k = counts.fewest; k <= 2 * counts.most; k++) {
      for (const [nice, niceness] of NICE) {
        const step = nice * powerOfTen(z);
        const cover = (k - 1) * step;
        const firstMultiple = Math.ceil((high - cover) / step);
        if (step < Number.EPSILON || cover < span || !Number.isFinite(firstMultiple)) continue;
        // Too long a step for two ticks to fall within the limits.
        if (strict && step > 2 * span) continue;
        const penalty = (strict && cover > span ? 10_000 : 0) + (cover >= 2 * span ? 1000 : 0);
        if (500 - penalty < bestScore) continue;
        for (let i = 0; i <= k && (firstMultiple + i) * step <= low; i++) {
          consider(firstMultiple + i, k, step, Math.max(1, leadingDigit - z), niceness, penalty);
        }
      }
    }
  }
  return best;
}
