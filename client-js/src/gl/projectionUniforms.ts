import { type Matrix, multiply, type Projection } from "../axes/Projection";

const byColumns = (matrix: Matrix): number[] => matrix.map((_, i) => matrix[4 * (i % 4) + (i >> 2)] ?? 0);

/** Returns the matrix from world space to homogeneous device pixels, column by column. */
export function cameraOf({ lens, view }: Projection, ratio: number): number[] {
  return byColumns(
    multiply(
      lens.map((value, i) => (i < 8 ? value * ratio : value)),
      view,
    ),
  );
}

/** Returns the uniforms of projection.glsl and fragment.glsl that follow from an axis's projection. */
export function projectionUniforms(projection: Projection, ratio: number): Record<string, unknown> {
  const { half, view, guard, nearPlane, sector, planes, depthShift } = projection;
  const halfSweep = (sector?.sweep ?? 0) / 2;
  const middle = (sector?.start ?? 0) + halfSweep;
  return {
    uRatio: ratio,
    uHalf: half,
    uView: byColumns(view),
    uCamera: cameraOf(projection, ratio),
    uPlanes: planes?.flat() ?? [],
    uDepthShift: depthShift ?? 0,
    uGuard: guard,
    uNearPlane: nearPlane ?? [0, 0, 0, 1],
    uSector: sector
      ? [sector.center.x, sector.center.y, sector.inner, sector.outer].map((length) => length * ratio)
      : [0, 0, 0, 0],
    uWedge: [
      Math.cos(middle),
      Math.sin(middle),
      Math.cos(halfSweep),
      halfSweep > Math.PI - 1e-6 ? 0 : Math.sin(halfSweep),
    ],
  };
}
