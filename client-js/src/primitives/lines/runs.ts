// Measures the runs of a line, which are its parts between gaps. Dashes, insets and closed loops depend on whole runs.
import { distance } from "../../axes/geometry";
import type { Projection } from "../../axes/Projection";
import { amountAt } from "../../wire/arrays";
import { Column } from "../../wire/column";
import type { Coordinates, LinesNode } from "../../wire/protocol.generated";
import { forEachPixel, pointElements } from "../elements";

/** Far enough back to cut nothing. */
const NO_INSET = -1e6;

const isPoint = ({ x, y, z }: Coordinates, i: number): boolean => Number.isFinite(x.at(i) + y.at(i) + (z?.at(i) ?? 0));

/** Returns the first and the last point of the run that has some point. */
export function runAround({ points, form }: LinesNode, point: number): [number, number] {
  if (form.linking !== "JOINED") return [point & ~1, point | 1];
  let [first, last] = [point, point];
  while (isPoint(points, first - 1)) first--;
  while (isPoint(points, last + 1)) last++;
  return [first, last];
}

/** For each end of a run that closes, returns 1 more than the index of its neighbor across the join; else 0. */
export function loopsOf(points: Coordinates): Column | undefined {
  const { x, y, z } = points;
  let loops: Float64Array | undefined;
  for (let first = 0, i = 0; i <= x.length; i++) {
    if (isPoint(points, i)) continue;
    const last = i - 1;
    if (last - first >= 3 && x.at(first) === x.at(last) && y.at(first) === y.at(last) && z?.at(first) === z?.at(last)) {
      loops ??= new Float64Array(x.length);
      loops[first] = last;
      loops[last] = first + 2;
    }
    first = i + 1;
  }
  return loops && new Column(loops);
}

/**
 * Fills in four floats per point, in pixels: its place in the dash pattern, and what is left there of the insets at its
 * run's start and at its end. The fourth says which pattern it is.
 */
export function measureRuns(
  { points, form, endInsets }: LinesNode,
  projection: Projection,
  periods: readonly number[],
  into: Float32Array,
): void {
  const count = points.x.length;
  const travelled = new Float64Array(count);
  const insetAt = (i: number) => (endInsets && amountAt(endInsets, i)) || NO_INSET;
  const close = (first: number, last: number) => {
    const pattern = form.dashIndices ? amountAt(form.dashIndices, first) : 0;
    const period = periods[pattern] ?? 0;
    for (let i = first; i <= last; i++) {
      const along = travelled[i] ?? 0;
      into[4 * i] = (along - Math.max(0, insetAt(first))) % period || 0;
      into[4 * i + 3] = pattern;
      into[4 * i + 1] = insetAt(first) - along;
      into[4 * i + 2] = insetAt(last) - ((travelled[last] ?? 0) - along);
    }
  };

  let first = 0;
  let before = { x: Number.NaN, y: Number.NaN };
  const advanceTo = (i: number, x: number, y: number) => {
    const stride = distance(before, { x, y });
    before = { x, y };
    if (Number.isFinite(stride) && (form.linking === "JOINED" || i % 2 === 1)) {
      travelled[i] = (travelled[i - 1] ?? 0) + stride;
    } else {
      close(first, i - 1);
      first = i;
    }
  };
  forEachPixel(pointElements(points), projection, advanceTo, "all");
  close(first, count - 1);
}
