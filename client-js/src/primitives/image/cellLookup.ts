import { clamp } from "../../axes/geometry";
import type { Cells, Interval } from "../../wire/protocol.generated";

// Which cell lies where. It is worked out in doubles for the part in view, so cells of any size and number are exact.

/** As in image.frag.glsl. */
export const LOOKUP_LENGTH = 4096;

/** Returns the stretch of data that some cells cover. */
export function extentOf({ edges }: Cells): Interval {
  const [first, last] = [edges.at(0), edges.at(edges.length - 1)];
  return { low: Math.min(first, last), high: Math.max(first, last) };
}

/**
 * Fills in, for evenly spaced places from 0 to 1, how many cells lie before each, less the number that it returns. If
 * `blended`, cells count from center to center, else from edge to edge.
 */
export function fillLookup(
  cells: Cells,
  blended: boolean,
  valueAt: (place: number) => number,
  into: Float32Array,
): number {
  const marks = blended && cells.centers.length > 1 ? cells.centers : cells.edges;
  const shift = marks === cells.centers ? 0.5 : 0;
  const sign = Math.sign(marks.at(marks.length - 1) - marks.at(0));
  const cellsBefore = (value: number) => {
    let [low, high] = [0, marks.length - 1];
    while (high - low > 1) {
      const between = (low + high) >> 1;
      if (sign * (value - marks.at(between)) < 0) high = between;
      else low = between;
    }
    return clamp(
      low + shift + (value - marks.at(low)) / (marks.at(high) - marks.at(low)) || 0,
      0,
      cells.centers.length,
    );
  };
  const base = Math.floor(cellsBefore(valueAt(0.5)));
  for (let i = 0; i < LOOKUP_LENGTH; i++) into[i] = cellsBefore(valueAt(i / (LOOKUP_LENGTH - 1))) - base;
  return base;
}
