// The matrices and sizes with which an axis puts data on the figure. Twin: Projection.java.
import type { Interval, Rect, ScaleRule, Units } from "../wire/protocol.generated";
import { center, height, type Pixel, type Triple, triple, width } from "./geometry";
import type { Transform } from "./Transform";

/** The outline of an axis that is not a rectangle. */
export interface ClipShape {
  /** Defines `CLIPPED`, and `distanceOutsideClip` for fragment.glsl. */
  readonly glsl: string;
  uniforms(ratio: number): Record<string, unknown>;
}

/** A 4 x 4 matrix, row by row. */
export type Matrix = readonly number[];

/**
 * How an axis puts data on the figure, in steps:
 * data, by `transform` to transformed space; by `center` and `radius` to unit space, where the limits are ±1; times
 * `half` to world space; by `view` to the eye's space; and by `lens` to homogeneous pixels with a depth of ±1.
 */
export interface Projection {
  readonly transform: Transform;
  readonly center: Triple;
  /** Negative if the direction is reversed, and infinite if it is ignored. */
  readonly radius: Triple;
  readonly half: Triple;
  readonly view: Matrix;
  readonly lens: Matrix;
  /** Whether things hide each other by depth. */
  readonly solid: boolean;
  /** In unit space, what lies beyond this is not drawn. */
  readonly guard: Triple;
  /** In unit space, (a, b, c, d) such that only points with ax + by + cz + d >= 0 are in front of the camera. */
  readonly nearPlane?: readonly number[];
  /** In unit space, as for `nearPlane`: what lies behind any of them is cut away. */
  readonly planes?: ReadonlyArray<readonly number[]>;
  readonly depthShift?: number;
  /** For plots at fractions of the limits: the scales of x and y, and the scaled values at the fractions 0 and 1. */
  readonly directions?: ReadonlyArray<{ readonly scale: ScaleRule; readonly ends: Interval }>;
  /** Whether x alone decides a point's column on the screen, and y alone its row. */
  readonly isSeparable?: boolean;
  readonly scissor: Rect;
  readonly clip?: ClipShape;
}

/** In 2D, things this many pixels outside the axis may still reach into it. */
const GUARD_PIXELS = 2048;

/** Maps `middle ± radius` onto a rectangle, turned about its center. */
export function flatProjection(transform: Transform, middle: Pixel, radius: Pixel, box: Rect, turn = 0): Projection {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return {
    transform,
    center: [middle.x, middle.y, 0],
    radius: [radius.x, radius.y, Number.POSITIVE_INFINITY],
    half: [width(box) / 2, height(box) / 2, 1],
    // biome-ignore format: a matrix
    view: [cos, -sin, 0, 0,  sin, cos, 0, 0,  0, 0, 1, 0,  0, 0, 0, 1],
    // biome-ignore format: a matrix
    lens: [1, 0, 0, center(box).x,  0, 1, 0, center(box).y,  0, 0, 0, 0,  0, 0, 0, 1],
    solid: false,
    guard: [1 + (2 * GUARD_PIXELS) / width(box), 1 + (2 * GUARD_PIXELS) / height(box), 1],
    scissor: box,
  };
}

/** Returns a lens that draws the plane at `distance` with `scale` pixels per unit, around the pixel `middle`. */
export function perspective(distance: number, near: number, far: number, scale: Pixel, middle: Pixel): Matrix {
  // biome-ignore format: a matrix
  return [
    scale.x, 0, -middle.x / distance, 0,
    0, scale.y, -middle.y / distance, 0,
    0, 0, -(far + near) / (far - near) / distance, (-2 * far * near) / (far - near) / distance,
    0, 0, -1 / distance, 0,
  ];
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  return a.map((_, i) =>
    [0, 1, 2, 3].reduce((sum, k) => sum + (a[i - (i % 4) + k] ?? 0) * (b[4 * k + (i % 4)] ?? 0), 0),
  );
}

/** Returns the matrix from unit space to homogeneous pixels. */
export function unitToPixel({ half, view, lens }: Projection): Matrix {
  // biome-ignore format: a matrix
  return multiply(multiply(lens, view), [half[0], 0, 0, 0,  0, half[1], 0, 0,  0, 0, half[2], 0,  0, 0, 0, 1]);
}

/** Returns one component of the matrix times (x, y, z, 1). */
export function row(matrix: Matrix, index: number, x: number, y: number, z: number): number {
  const at = 4 * index;
  return (matrix[at] ?? 0) * x + (matrix[at + 1] ?? 0) * y + (matrix[at + 2] ?? 0) * z + (matrix[at + 3] ?? 0);
}

export function project(matrix: Matrix, point: Triple): Pixel {
  const w = row(matrix, 3, ...point);
  return { x: row(matrix, 0, ...point) / w, y: row(matrix, 1, ...point) / w };
}

/** In perspective, this holds at the distance of the view's center. */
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

/** Returns the depth by which something gets nearer when it moves a pixel's length toward the eye. */
export function depthPerPixel(projection: Projection): number {
  return Math.abs((projection.lens[11] ?? 0) * (projection.lens[14] ?? 0)) / pixelsPerWorld(projection);
}
