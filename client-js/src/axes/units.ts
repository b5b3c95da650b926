import { Matrix3, Vector3 } from "three";
import type { ArrowSizes, Units, Vec3 } from "../wire/protocol.generated";
import { height, type Pixel, type Triple, triple, width } from "./geometry";
import { linearPart, type PlotProjection } from "./PlotProjection";
import type { Projection } from "./Projection";

// How long sizes are as they are drawn. In perspective, that is at the distance of the view's center.

export function pixelsPerWorld({ lens }: Projection): number {
  return Math.abs(lens[5] ?? 1);
}

/** Returns the pixels per unit across and up. On a flat axis, a reversed direction has negative data units. */
export function pixelsPerUnit(projection: Projection, units: Units): Pixel {
  const { scissor, solid } = projection;
  if (units === "PIXEL") return { x: 1, y: 1 };
  if (units !== "DATA") {
    const share = units === "CLIP" ? 0.5 : 1;
    return { x: share * width(scissor), y: share * height(scissor) };
  }
  const scales = worldPerData(projection);
  const even = (Math.hypot(...scales) / Math.sqrt(3)) * pixelsPerWorld(projection);
  return solid ? { x: even, y: even } : { x: scales[0], y: scales[1] };
}

export const worldPerData = ({ half, radius }: Projection): Triple => triple((d) => half[d] / radius[d]);

/** Returns the matrix that takes a plot's directions to world space. */
export function dataToWorld(projection: PlotProjection): Matrix3 {
  const [x, y, z] = worldPerData(projection);
  return new Matrix3(x, 0, 0, 0, y, 0, 0, 0, z).multiply(linearPart(projection.renderSettings));
}

/** Returns an arrow's shaft width, head width, head length and least length, in pixels. */
export function arrowPixels(sizes: ArrowSizes, projection: PlotProjection): number[] {
  const perUnit = pixelsPerUnit(projection, sizes.units);
  const toWorld = dataToWorld(projection);
  const pixels = ({ x, y, z }: Vec3) =>
    sizes.units === "DATA"
      ? new Vector3(x, y, z).applyMatrix3(toWorld).length() * pixelsPerWorld(projection)
      : Math.hypot(x * perUnit.x, y * perUnit.y);
  const head = pixels(sizes.headLength);
  return [
    pixels(sizes.shaftWidth),
    pixels(sizes.headWidth),
    head,
    (sizes.doubleHeaded ? 2 : 1) * head + pixels(sizes.leastShaft),
  ];
}

/** Returns the depth by which something gets nearer when it moves a pixel's length toward the eye. */
export function depthPerPixel(projection: Projection): number {
  return Math.abs((projection.lens[11] ?? 0) * (projection.lens[14] ?? 0)) / pixelsPerWorld(projection);
}
