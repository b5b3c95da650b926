// A dense line draws the same from the first, the lowest, the highest and the last point of each stay in a thin column.
// Twin: `PixelColumn` in LineTracer.java.
import { IDENTITY, type Projection, unitToPixel } from "../../axes/Projection";
import { channels } from "../../gl/color";
import { Column } from "../../wire/column";
import type { Coordinates, LinesNode } from "../../wire/protocol.generated";

/** Fewer points are drawn faster than they are sorted out. */
const FEW = 20_000;
const COLUMNS_PER_PIXEL = 2;

/** Returns whether the points that are left out could not show: in color, in dashes, or by covering others twice. */
export function canReduce(
  { points, paint, widths, form, endInsets, hoverGrowth }: LinesNode,
  { solid }: Projection,
): boolean {
  const isOpaque = paint.source.kind === "OneColor" && paint.alpha * channels(paint.source.color)[3] === 1;
  const isSolid = form.linking === "JOINED" && form.dashes.every((runs) => runs.length === 0);
  return (
    points.x.length > FEW && isOpaque && isSolid && !solid && widths.length === 1 && !endInsets && hoverGrowth === 1
  );
}

/**
 * Returns the indices of the points to draw, gaps included, or nothing if that would spare few. All that lies more than
 * a margin to the left or to the right of the axis counts as one column.
 */
export function envelopeOf(
  { x, y, z }: Coordinates,
  projection: Projection,
  ratio: number,
  margin: number,
): Uint32Array | undefined {
  const { transform, center, radius, scissor } = projection;
  const [xx = 0, xy = 0, , xShift = 0, yx = 0, yy = 0] = unitToPixel(projection);
  const perPixel = COLUMNS_PER_PIXEL * ratio;
  const [leftmost, rightmost] = [(scissor.left - margin) * perPixel, (scissor.right + margin) * perPixel];
  const [xs, ys] = [x.values, y.values];
  const point = new Float64Array(3);
  const kept: number[] = [];
  let [column, first, lowest, highest, low, high] = [Number.NaN, -1, 0, 0, 0, 0];

  for (let i = 0; i <= xs.length; i++) {
    let u = xs[i] ?? Number.NaN;
    let v = ys[i] ?? Number.NaN;
    if (z || transform !== IDENTITY) {
      point[0] = u;
      point[1] = v;
      point[2] = z?.at(i) ?? 0;
      transform.apply(point);
      u = point[0] + 0 * point[2];
      v = point[1];
    }
    u = (u - center[0]) / radius[0];
    v = (v - center[1]) / radius[1];
    const height = yx * u + yy * v;
    const own = Number.isFinite(height)
      ? Math.floor(Math.max(leftmost, Math.min(rightmost, (xx * u + xy * v + xShift) * perPixel)))
      : Number.NaN;
    if (own === column) {
      if (height < low) {
        low = height;
        lowest = i;
      } else if (height > high) {
        high = height;
        highest = i;
      }
      continue;
    }
    if (!Number.isNaN(column)) {
      for (const index of [first, Math.min(lowest, highest), Math.max(lowest, highest), i - 1])
        if (index !== kept.at(-1)) kept.push(index);
      if (Number.isNaN(own) && i < xs.length) kept.push(i);
      if (kept.length > xs.length / 2) return undefined;
    }
    column = own;
    first = lowest = highest = i;
    low = high = height;
  }
  return Uint32Array.from(kept);
}

export function picked({ x, y, z }: Coordinates, indices: Uint32Array): Coordinates {
  const pick = (column: Column) => new Column(Float64Array.from(indices, (index) => column.at(index)));
  return { x: pick(x), y: pick(y), ...(z && { z: pick(z) }) };
}
