// Builds the lookup from a place on an image to its cell. It is computed in doubles for the part in view, so cells of
// any size and number are exact.
import { clamp } from "../../axes/geometry";
import type { Cells, Interval } from "../../wire/protocol.generated";

/** As in image.frag.glsl. */
export const LOOKUP_LENGTH = 4096;

/** Returns the stretch of data that some cells cover. */
export function extentOf({ edges }: Cells): Interval {
  const [first, last] = [edges.at(0), edges.at(edges.length - 1)];
  return { low: Math.min(first, last), high: Math.max(first, last) };
}

/**
 * Fills in, for evenly spaced places from 0 to 1, how many cells lie before each, less the number that it returns. A
 * cell's center counts as its middle, wherever it lies.
 */
export function fillLookup({ centers, edges }: Cells, valueAt: (place: number) => number, into: Float32Array): number {
  const sign = Math.sign(edges.at(centers.length) - edges.at(0));
  const cellsBefore = (value: number) => {
    let [cell, next] = [0, centers.length];
    while (next - cell > 1) {
      const between = (cell + next) >> 1;
      if (sign * (value - edges.at(between)) < 0) next = between;
      else cell = between;
    }
    const beyond = value - centers.at(cell);
    const half = Math.abs(edges.at(sign * beyond < 0 ? cell : next) - centers.at(cell));
    return cell + 0.5 + clamp((0.5 * sign * beyond) / half || 0, -0.5, 0.5);
  };
  const base = Math.floor(cellsBefore(valueAt(0.5)));
  for (let i = 0; i < LOOKUP_LENGTH; i++) into[i] = cellsBefore(valueAt(i / (LOOKUP_LENGTH - 1))) - base;
  return base;
}
