import { arrowPixels, type PlotProjection } from "../../axes/PlotProjection";
import type { AlongSpans, Spans, Triangles } from "../../wire/protocol.generated";
import { forEachPixel, pointElements } from "../elements";

/** Returns the plainest mesh that looks like the true one at the width of the nearest arrow, if there is one. */
export function coarsestMesh(copies: AlongSpans, projection: PlotProjection, ratio: number): Triangles | undefined {
  if (copies.standIns.length === 0) return undefined;
  const [shaft = 0, head = 0] = arrowPixels(copies.sizes, projection);
  const pixels = ((copies.part === "SHAFT" ? shaft : head) * ratio) / nearest(copies.spans, projection);
  return copies.standIns.find(({ widest }) => pixels <= widest)?.triangles;
}

/** Returns the least distance from the eye, where that of the view's center is 1. */
function nearest({ points, directions, from, to }: Spans, projection: PlotProjection): number {
  if (projection.lens[14] === 0) return 1;
  let least = Number.POSITIVE_INFINITY;
  const compare = (_index: number, _x: number, _y: number, distance: number) => {
    if (distance < least) least = distance;
  };
  for (const factor of [from, to])
    forEachPixel(pointElements(points, { directions, factor }), projection, compare, "all");
  return Math.max(0, least);
}
