// The step from data to a space that a matrix can take to the screen. Twin: Transform.java.
import type { Interval } from "../wire/protocol.generated";
import type { Triple } from "./geometry";

/** It runs in doubles, once per point. */
export interface Transform {
  /** Equal keys mean equal results. */
  readonly key: string;
  /** Whether straight lines may come out bent. */
  readonly isCurved?: boolean;
  /** Present if x and y are mixed, so that the cells of an image are not rectangles. */
  readonly warp?: Warp;
  /** Changes x, y and z in place. A result that is not finite is a gap. */
  apply(point: Float64Array): void;
  invert(point: Triple): Triple;
}

/** What an image needs to know of a transform that mixes x and y. */
export interface Warp {
  /** Defines `WARPED`, and `alongLookups` and `lookupStride` for image.frag.glsl. */
  readonly glsl: string;
  /** Takes the ranges of x and y that the cells cover. */
  quadFor(extents: readonly [Interval, Interval]): ImageQuad;
}

/** The rectangle on which an image is drawn, in transformed space. */
export interface ImageQuad {
  readonly sides: readonly [Interval, Interval];
  /** Returns the x or y at a place from 0 to 1 along that direction's lookup of cells. */
  valueAt(d: 0 | 1, place: number): number;
  readonly uniforms?: Record<string, unknown>;
}

export const IDENTITY: Transform = { key: "", apply: () => {}, invert: (point) => point };

export function chained(first: Transform, second: Transform): Transform {
  if (first === IDENTITY || second === IDENTITY) return first === IDENTITY ? second : first;
  return {
    key: `${first.key}, ${second.key}`,
    isCurved: first.isCurved || second.isCurved,
    warp: second.warp,
    apply(point) {
      first.apply(point);
      second.apply(point);
    },
    invert: (point) => first.invert(second.invert(point)),
  };
}
