// Puts many copies of a small mesh into one instance, since in software an instance costs some hundred triangles.
import type { Corners } from "../../gl/CornerBuffer";
import { Column } from "../../wire/column";

const MOST_CORNERS = 16_384;

/** Returns the copies per instance: a power of two, so that it seldom changes as copies come and go. */
export function batchSize(cornersEach: number, copies: number): number {
  return 2 ** Math.floor(Math.log2(Math.max(1, Math.min(copies / 4, MOST_CORNERS / Math.max(1, cornersEach)))));
}

/** Repeats some corners. Each copy has its own run of vertex ids. */
export function batched({ indices, count }: Corners, idsEach: number, copies: number): Corners {
  if (!indices || copies === 1) return { indices, count: count * copies };
  const all = new Uint32Array(count * copies).map((_, i) => indices.at(i % count) + idsEach * Math.floor(i / count));
  return { indices: new Column(all), count: all.length };
}
