// Turns a projection into the uniforms of projection.glsl.
import { type Matrix, multiply, type Projection } from "../axes/Projection";

const byColumns = (matrix: Matrix): number[] => matrix.map((_, i) => matrix[4 * (i % 4) + (i >> 2)] ?? 0);

/** Returns the matrix from world space to homogeneous device pixels, column by column. */
export function cameraOf({ lens, view }: Projection, ratio: number): number[] {
  const inDevicePixels = lens.map((value, i) => (i < 8 ? value * ratio : value));
  return byColumns(multiply(inDevicePixels, view));
}

/** Returns the uniforms of projection.glsl  that follow from an axis's projection. */
export function projectionUniforms(projection: Projection, ratio: number): Record<string, unknown> {
  const { half, view, guard, nearPlane, clip, planes, depthShift } = projection;

  return {
    uRatio: ratio,
    uHalf: half,
    uView: byColumns(view),
    uCamera: cameraOf(projection, ratio),
    uPlanes: planes?.flat() ?? [],
    uDepthShift: depthShift ?? 0,
    uGuard: guard,
    uNearPlane: nearPlane ?? [0, 0, 0, 1],
    ...clip?.uniforms(ratio),
  };
}
