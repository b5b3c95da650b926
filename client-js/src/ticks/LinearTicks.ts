// Finds evenly spaced ticks at round numbers. Twin: LinearTicks.java.
import { sequence } from "../sequence";
import { exponentOf, powerOfTen, round, shift } from "./Decimals";

const STEPS = [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15];
const SLACK = 1e-10;

/** Returns the multiples of the smallest round step that gives no more than the intervals asked for. */
export function linearTicks(low: number, high: number, intervals: number): number[] {
  const wish = (high - low) / intervals;
  if (!(wish > 0 && Number.isFinite(wish))) return [low, high];
  const middle = low / 2 + high / 2;
  const offset = Math.abs(middle) >= 100 * (high - low) ? Math.sign(middle) * powerOfTen(truncatedExponent(middle)) : 0;
  const steps = STEPS.map((step) => shift(step, truncatedExponent(wish)));
  let ticks: number[] = [];
  for (const step of steps.slice(0, steps.filter((step) => step < wish).length + 1).reverse()) {
    ticks = multiples(low, high, step, offset);
    if (ticks.length >= 2) break;
  }
  return ticks;
}

function multiples(low: number, high: number, step: number, offset: number): number[] {
  const first = Math.ceil((low - offset) / step - SLACK);
  const count = Math.floor((high - offset) / step + SLACK) - first + 1;
  const places = Math.max(0, 1 - exponentOf(step));
  return sequence(count, (i) => round(offset + (first + i) * step, places));
}

function truncatedExponent(value: number): number {
  const exponent = exponentOf(value);
  return exponent < 0 && Math.abs(value) > powerOfTen(exponent) ? exponent + 1 : exponent;
}
