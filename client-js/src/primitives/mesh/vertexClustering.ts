// Simplifies a large mesh for previews: all vertices in a cell of a grid become the first of them.
import type { Corners } from "../../gl/CornerBuffer";
import { Column } from "../../wire/column";
import type { Triangles } from "../../wire/protocol.generated";

const CELLS = 32;

/** Returns some of a mesh's own vertex ids, which are those of its corners unless it is drawn with indices. */
export function clusterVertices({ vertices, corners }: Triangles, { indices, count }: Corners): Corners {
  const cells = new Int32Array(vertices.x.length);
  for (const column of [vertices.x, vertices.y, vertices.z]) if (column) subdivide(cells, column.values);
  const firsts = new Int32Array(CELLS ** 3).fill(-1);
  const kept: number[] = [];
  const vertexAt = (corner: number) => (corners ? (corners.values[corner] as number) : corner);
  const keep = (cell: number, corner: number) => {
    if (firsts[cell] === -1) firsts[cell] = indices ? vertexAt(corner) : corner;
    kept.push(firsts[cell] as number);
  };
  const seen = new Set<number>();
  for (let corner = 0; corner < count; corner += 3) {
    const a = cells[vertexAt(corner)] as number;
    const b = cells[vertexAt(corner + 1)] as number;
    const c = cells[vertexAt(corner + 2)] as number;
    if (a === b || b === c || a === c || (a | b | c) < 0) continue;
    const key = (a * firsts.length + b) * firsts.length + c;
    if (seen.has(key)) continue;
    seen.add(key);
    keep(a, corner);
    keep(b, corner + 1);
    keep(c, corner + 2);
  }
  return { indices: new Column(Uint32Array.from(kept)), count: kept.length };
}

/** Splits each cell along one more direction. A gap's cell is negative. */
function subdivide(cells: Int32Array, values: ArrayLike<number>): void {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let i = 0; i < cells.length; i++) {
    const value = values[i] as number;
    if (!Number.isFinite(value)) cells[i] = -1;
    else {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  const perValue = high > low ? (CELLS - 1) / (high - low) : 0;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i] as number;
    if (cell >= 0) cells[i] = cell * CELLS + Math.round(((values[i] as number) - low) * perValue);
  }
}
