// Walks over the elements of a primitive on the CPU, to find where they are on the screen.
import { type Projection, row, unitToPixel } from "../axes/Projection";
import { type Displacement, readPoint } from "../wire/arrays";
import type { Coordinates, Rect } from "../wire/protocol.generated";

/** The elements of a primitive, each by its center in data units. */
export interface Elements {
  readonly count: number;
  read(index: number, into: Float64Array): void;
}

export function pointElements(points: Coordinates, displacement?: Displacement): Elements {
  return { count: points.x.length, read: (index, into) => readPoint(points, index, into, displacement) };
}

/**
 * Calls back with the pixel of each element that is drawn, or of all, and with its distance from the eye, which is 1 at
 * the view's center. It makes no object per element.
 */
export function forEachPixel(
  { count, read }: Elements,
  projection: Projection,
  visit: (index: number, x: number, y: number, distance: number) => void,
  which: "drawn" | "all" = "drawn",
): void {
  const { transform, center, radius, guard, planes = [] } = projection;
  const matrix = unitToPixel(projection);
  const point = new Float64Array(3);
  for (let i = 0; i < count; i++) {
    read(i, point);
    transform.apply(point);
    const x = ((point[0] ?? 0) - center[0]) / radius[0];
    const y = ((point[1] ?? 0) - center[1]) / radius[1];
    const z = ((point[2] ?? 0) - center[2]) / radius[2];
    const w = row(matrix, 3, x, y, z);
    let isDrawn = w > 0 && Math.abs(x) <= guard[0] && Math.abs(y) <= guard[1] && Math.abs(z) <= guard[2];
    for (const plane of planes) isDrawn &&= row(plane, 0, x, y, z) >= 0;
    if (isDrawn || which === "all") visit(i, row(matrix, 0, x, y, z) / w, row(matrix, 1, x, y, z) / w, w);
  }
}

/** Returns Base64 of one bit per element, which is set if its center lies in the box. */
export function elementsWithin(elements: Elements, projection: Projection, box: Rect): string {
  const bits = new Uint8Array(Math.ceil(elements.count / 8));
  let length = 0;
  forEachPixel(elements, projection, (index, x, y) => {
    if (x < box.left || x > box.right || y < box.bottom || y > box.top) return;
    bits[index >> 3] = (bits[index >> 3] ?? 0) | (1 << (index & 7));
    length = (index >> 3) + 1;
  });
  return btoa(Array.from(bits.subarray(0, length), (byte) => String.fromCharCode(byte)).join(""));
}
