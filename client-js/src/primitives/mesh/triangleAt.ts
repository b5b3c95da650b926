import { DIMENSIONS, dot, type Pixel, type Triple, triple } from "../../axes/geometry";
import { type Projection, row, unitToPixel } from "../../axes/Projection";
import { readPoint } from "../../gl/PointBinding";
import type { Triangles } from "../../wire/protocol.generated";
import type { Hit } from "../PrimitiveView";

/** The GPU snaps vertices to a fraction of a pixel, so a pixel that it drew may lie just outside the triangle. */
const SLACK_PIXELS = 0.07;

/** Finds the visible triangle at a pixel, and the spot on it in data units. */
export function triangleAt({ vertices, corners }: Triangles, pixel: Pixel, projection: Projection): Hit | undefined {
  const { transform, center, radius, solid, guard } = projection;
  const matrix = unitToPixel(projection);
  const point = new Float64Array(3);
  const count = vertices.x.length;
  // Each vertex in homogeneous pixels, with the wanted pixel as the origin.
  const [xs, ys, ws] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  const transformed = (vertex: number) => {
    readPoint(vertices, vertex, point);
    transform.apply(point);
    return point;
  };
  const unit = (at: ArrayLike<number>, d: 0 | 1 | 2) => ((at[d] ?? 0) - center[d]) / radius[d];
  for (let i = 0; i < count; i++) {
    const at = transformed(i);
    const [x, y, z] = [unit(at, 0), unit(at, 1), unit(at, 2)];
    const w = row(matrix, 3, x, y, z);
    xs[i] = row(matrix, 0, x, y, z) - pixel.x * w;
    ys[i] = row(matrix, 1, x, y, z) - pixel.y * w;
    ws[i] = w;
  }
  const area = (a: number, b: number) => (xs[a] ?? 0) * (ys[b] ?? 0) - (ys[a] ?? 0) * (xs[b] ?? 0);
  const isInside = (a: number, b: number, sign: number) =>
    sign * area(a, b) >=
    -SLACK_PIXELS * (Math.abs((xs[a] ?? 0) - (xs[b] ?? 0)) + Math.abs((ys[a] ?? 0) - (ys[b] ?? 0)));

  let nearest: (Hit & { depth: number }) | undefined;
  for (let index = 0; 3 * index < (corners?.length ?? count); index++) {
    const a = corners ? corners.at(3 * index) : 3 * index;
    const b = corners ? corners.at(3 * index + 1) : 3 * index + 1;
    const c = corners ? corners.at(3 * index + 2) : 3 * index + 2;
    const whole = area(b, c) + area(c, a) + area(a, b);
    const sign = Math.sign(whole);
    if (!sign || !isInside(b, c, sign) || !isInside(c, a, sign) || !isInside(a, b, sign)) continue;
    const weights: Triple = [area(b, c) / whole, area(c, a) / whole, area(a, b) / whole];
    if (weights.some((weight) => weight < -0.5)) continue;
    const spot = triple((d) => dot(weights, [transformed(a)[d] ?? 0, transformed(b)[d] ?? 0, transformed(c)[d] ?? 0]));
    if (solid && DIMENSIONS.some((d) => Math.abs(unit(spot, d)) > 1.001 * guard[d])) continue;
    const inUnits = [unit(spot, 0), unit(spot, 1), unit(spot, 2)] as const;
    if (projection.planes?.some((plane) => row(plane, 0, ...inUnits) < -1e-6)) continue;
    // Without depth, the later triangle is on top.
    const depth = solid ? dot(weights, [ws[a] ?? 0, ws[b] ?? 0, ws[c] ?? 0]) : 0;
    if (depth < 0 || (nearest && depth > nearest.depth)) continue;
    const [x, y, z] = transform.invert(spot);
    nearest = { index, position: { x, y, z }, depth };
  }
  return nearest && { index: nearest.index, position: nearest.position };
}
