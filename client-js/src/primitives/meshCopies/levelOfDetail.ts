import type { PlotProjection } from "../../axes/PlotProjection";
import { row, unitToPixel } from "../../axes/Projection";
import { arrowPixels } from "../../axes/units";
import { readPoint } from "../../wire/arrays";
import type { AlongSpans, Spans, Triangles } from "../../wire/protocol.generated";

/** Returns the plainest mesh that looks like the true one at the width of the nearest arrow, if there is one. */
export function coarsestMesh(copies: AlongSpans, projection: PlotProjection, ratio: number): Triangles | undefined {
  if (copies.standIns.length === 0) return undefined;
  const [shaft = 0, head = 0] = arrowPixels(copies.sizes, projection);
  const pixels = ((copies.part === "SHAFT" ? shaft : head) * ratio) / nearest(copies.spans, projection);
  return copies.standIns.find(({ widest }) => pixels <= widest)?.triangles;
}

/** Returns the least distance from the eye, where that of the view's center is 1. */
function nearest({ points, directions, from, to }: Spans, projection: PlotProjection): number {
  const { transform, center, radius, lens } = projection;
  if (lens[14] === 0) return 1;
  const matrix = unitToPixel(projection);
  const point = new Float64Array(3);
  const unit = (d: 0 | 1 | 2) => ((point[d] as number) - center[d]) / radius[d];
  let least = Number.POSITIVE_INFINITY;
  for (const factor of [from, to]) {
    const displacement = { directions, factor };
    for (let i = 0; i < points.x.length; i++) {
      readPoint(points, i, point, displacement);
      transform.apply(point);
      const distance = row(matrix, 3, unit(0), unit(1), unit(2));
      if (distance < least) least = distance;
    }
  }
  return Math.max(0, least);
}
