// Computes a bounding box per stretch of a dense line, so that Envelope.ts can skip most of its points.
import { Column } from "../../wire/column";
import type { Coordinates } from "../../wire/protocol.generated";

/** The points per stretch. */
export const STRETCH = 32;

/** The box around each whole stretch of a line. One that fits into a column is dealt with in one step. */
export interface Summary {
  /** Two per stretch: the least x and y, and the greatest. They are NaN if it has a gap. */
  readonly corners: Coordinates;
  /** Likewise, the points that have those y. */
  readonly indices: Uint32Array;
}

export function summarize(points: Coordinates): Summary {
  const [xs, ys] = [points.x.values, points.y.values];
  const length = 2 * Math.floor(xs.length / STRETCH);
  const [x, y, indices] = [new Float64Array(length), new Float64Array(length), new Uint32Array(length)];
  for (let at = 0, i = 0; at < length; at += 2) {
    let left = xs[i] as number;
    let right = left;
    let lowest = i;
    let highest = i;
    let gap = 0;
    for (const end = i + STRETCH; i < end; i++) {
      const across = xs[i] as number;
      const up = ys[i] as number;
      if (across < left) left = across;
      if (across > right) right = across;
      if (up < (ys[lowest] as number)) lowest = i;
      if (up > (ys[highest] as number)) highest = i;
      gap += 0 * across * up;
    }
    x[at] = left + gap;
    x[at + 1] = right;
    y[at] = ys[lowest] as number;
    y[at + 1] = ys[highest] as number;
    indices[at] = lowest;
    indices[at + 1] = highest;
  }
  return { corners: { x: new Column(x), y: new Column(y) }, indices };
}
