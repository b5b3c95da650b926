// Finds the triangle of a mesh under a pixel on the CPU, since WebGL does not number triangles.
import { DIMENSIONS, dot, type Pixel, type Triple, triple } from "../../axes/geometry";
import { type Projection, row } from "../../axes/Projection";
import { readPoint } from "../../wire/arrays";
import type { Coordinates, Triangles } from "../../wire/protocol.generated";
import { forEachPixel, pointElements } from "../elements";
import type { Hit } from "../PrimitiveView";

/** The GPU snaps vertices to a fraction of a pixel, so a pixel that it drew may lie just outside the triangle. */
const SLACK_PIXELS = 0.07;

/** The pixel of each vertex, and its distance, which is negative behind the eye. */
export type Projected = readonly [xs: Float64Array, ys: Float64Array, ws: Float64Array];

export function projectAll(vertices: Coordinates, projection: Projection): Projected {
  const count = vertices.x.length;
  const [xs, ys, ws] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  const store = (i: number, x: number, y: number, w: number) => {
    xs[i] = x;
    ys[i] = y;
    ws[i] = w;
  };
  forEachPixel(pointElements(vertices), projection, store, "all");
  return [xs, ys, ws];
}

/** Finds the visible triangle at a pixel, and the point on it in data units. */
export function triangleAt(
  { vertices, corners }: Triangles,
  [xs, ys, ws]: Projected,
  pixel: Pixel,
  projection: Projection,
): Hit | undefined {
  const { transform, center, radius, solid, guard } = projection;
  const count = vertices.x.length;
  const point = new Float64Array(3);
  const transformed = (vertex: number) => {
    readPoint(vertices, vertex, point);
    transform.apply(point);
    return point;
  };
  const unit = (at: ArrayLike<number>, d: 0 | 1 | 2) => ((at[d] ?? 0) - center[d]) / radius[d];
  // In homogeneous pixels, with the wanted pixel as the origin.
  const across = (vertex: number) => ((xs[vertex] ?? 0) - pixel.x) * (ws[vertex] ?? 0);
  const up = (vertex: number) => ((ys[vertex] ?? 0) - pixel.y) * (ws[vertex] ?? 0);
  const area = (a: number, b: number) => across(a) * up(b) - up(a) * across(b);
  const isInside = (a: number, b: number, sign: number) =>
    sign * area(a, b) >= -SLACK_PIXELS * (Math.abs(across(a) - across(b)) + Math.abs(up(a) - up(b)));

  let nearest: (Hit & { depth: number }) | undefined;
  for (let index = 0; 3 * index < (corners?.length ?? count); index++) {
    const a = corners ? corners.at(3 * index) : 3 * index;
    const b = corners ? corners.at(3 * index + 1) : 3 * index + 1;
    const c = corners ? corners.at(3 * index + 2) : 3 * index + 2;
    if (Math.min(across(a), across(b), across(c)) > 1 || Math.max(across(a), across(b), across(c)) < -1) continue;
    const whole = area(b, c) + area(c, a) + area(a, b);
    const sign = Math.sign(whole);
    if (!sign || !isInside(b, c, sign) || !isInside(c, a, sign) || !isInside(a, b, sign)) continue;
    const weights: Triple = [area(b, c) / whole, area(c, a) / whole, area(a, b) / whole];
    if (weights.some((weight) => weight < -0.5)) continue;
    const onTriangle = triple((d) =>
      dot(weights, [transformed(a)[d] ?? 0, transformed(b)[d] ?? 0, transformed(c)[d] ?? 0]),
    );
    if (solid && DIMENSIONS.some((d) => Math.abs(unit(onTriangle, d)) > 1.001 * guard[d])) continue;
    const inUnits = [unit(onTriangle, 0), unit(onTriangle, 1), unit(onTriangle, 2)] as const;
    if (projection.planes?.some((plane) => row(plane, 0, ...inUnits) < -1e-6)) continue;
    // Without depth, the later triangle is on top.
    const depth = solid ? dot(weights, [ws[a] ?? 0, ws[b] ?? 0, ws[c] ?? 0]) : 0;
    if (depth < 0 || (nearest && depth > nearest.depth)) continue;
    const [x, y, z] = transform.invert(onTriangle);
    nearest = { index, position: { x, y, z }, weights, depth };
  }
  return nearest;
}
