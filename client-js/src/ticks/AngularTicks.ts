// Finds ticks at round angles. Twin: AngularTicks.java.
import { sequence } from "../sequence";
import { linearTicks } from "./LinearTicks";

export const DEGREE = Math.PI / 180;

const STEPS = [1, 2, 3, 5, 10, 15, 30, 45, 60, 90, 120];
const SLACK = 1e-6;

/** Takes limits in radians and returns round numbers of degrees. */
export function degreeTicks(low: number, high: number): number[] {
  const span = high - low;
  if (span < 0.05 || span > 8 * Math.PI) return linearTicks(low / DEGREE, high / DEGREE, 3);
  const wish = span / Math.min(9, 4 + 3.8 * span) / DEGREE;
  const step = STEPS.reduce((nearest, next) =>
    Math.abs(next - wish) < Math.abs(nearest - wish) - 1e-9 ? next : nearest,
  );
  const first = Math.ceil(low / DEGREE / step - SLACK);
  return sequence(Math.floor(high / DEGREE / step + SLACK) - first + 1, (i) => (first + i) * step + 0);
}
