// Projects many 2D points to device pixels, for what is thinned or drawn on the CPU. Twin: FlatPixels.java.
import { type Projection, unitToPixel } from "../axes/Projection";
import { IDENTITY } from "../axes/Transform";
import type { Coordinates } from "../wire/protocol.generated";

/** Small enough to stay in the processor's cache. */
export const BLOCK = 4096;

/** Projects a block of points at a time. A gap's x is NaN. */
export class FlatPixels {
  readonly x = new Float64Array(BLOCK);
  readonly y = new Float64Array(BLOCK);
  private readonly matrix: number[];

  constructor(
    private readonly points: Coordinates,
    private readonly projection: Projection,
    ratio: number,
  ) {
    this.matrix = unitToPixel(projection).map((value) => value * ratio);
  }

  /** Fills `x` and `y` from a point on, and returns with how many. */
  load(first: number, most = BLOCK): number {
    const { x, y, points } = this;
    const { transform, center, radius } = this.projection;
    const count = Math.min(most, points.x.length - first);
    x.set(points.x.values.subarray(first, first + count));
    y.set(points.y.values.subarray(first, first + count));
    if (points.z || transform !== IDENTITY) this.transform(first, count);

    const [xx = 0, xy = 0, , xShift = 0, yx = 0, yy = 0, , yShift = 0] = this.matrix;
    const [centerX, centerY, perX, perY] = [center[0], center[1], 1 / radius[0], 1 / radius[1]];
    for (let i = 0; i < count; i++) {
      const u = ((x[i] as number) - centerX) * perX;
      const v = ((y[i] as number) - centerY) * perY;
      const up = yx * u + yy * v + yShift;
      x[i] = xx * u + xy * v + xShift + 0 * up;
      y[i] = up;
    }
    return count;
  }

  private transform(first: number, count: number): void {
    const point = new Float64Array(3);
    for (let i = 0; i < count; i++) {
      point[0] = this.x[i] as number;
      point[1] = this.y[i] as number;
      point[2] = this.points.z?.at(first + i) ?? 0;
      this.projection.transform.apply(point);
      this.x[i] = point[0] + 0 * point[2];
      this.y[i] = point[1];
    }
  }
}
