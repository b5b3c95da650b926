// Small helpers on logical pixels, with y up.
import type { Dimensions, Interval, Rect, Vec3 } from "../wire/protocol.generated";

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export type Triple = readonly [number, number, number];
export type Dimension = 0 | 1 | 2;

export const DIMENSIONS = [0, 1, 2] as const;
export const TURN = 2 * Math.PI;

export const triple = (valueAt: (d: Dimension) => number): Triple => [valueAt(0), valueAt(1), valueAt(2)];
export const tripleOf = ({ x, y, z }: Vec3): Triple => [x, y, z];
export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

export const span = (interval: Interval): number => interval.high - interval.low;
export const middle = (interval: Interval): number => interval.low / 2 + interval.high / 2;

export const rectOf = (size: Dimensions): Rect => ({ left: 0, right: size.width, bottom: 0, top: size.height });
export const width = (box: Rect): number => box.right - box.left;
export const height = (box: Rect): number => box.top - box.bottom;
export const center = (box: Rect): Pixel => ({ x: (box.left + box.right) / 2, y: (box.bottom + box.top) / 2 });

export const distance = (a: Pixel, b: Pixel): number => Math.hypot(b.x - a.x, b.y - a.y);
export const angleFrom = (a: Pixel, b: Pixel): number => Math.atan2(b.y - a.y, b.x - a.x);
export const between = (a: Pixel, b: Pixel): Pixel => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export function moved(from: Pixel, angle: number, length: number): Pixel {
  return { x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle) };
}

export function contains(box: Rect, point: Pixel): boolean {
  return point.x >= box.left && point.x <= box.right && point.y >= box.bottom && point.y <= box.top;
}

/** Returns the point of a box that is nearest to another. */
export function clampedTo(box: Rect, point: Pixel): Pixel {
  return { x: clamp(point.x, box.left, box.right), y: clamp(point.y, box.bottom, box.top) };
}

export function grown(box: Rect, by: number): Rect {
  return { left: box.left - by, right: box.right + by, bottom: box.bottom - by, top: box.top + by };
}

/** Returns a box less a margin at the left and the right, one below and one above. */
export function shrunk(box: Rect, side: number, below: number, above: number): Rect {
  return { left: box.left + side, right: box.right - side, bottom: box.bottom + below, top: box.top - above };
}

export function inDevicePixels({ left, right, bottom, top }: Rect, ratio: number): Rect {
  const device = (length: number) => Math.round(length * ratio);
  return { left: device(left), right: device(right), bottom: device(bottom), top: device(top) };
}

export function overlap(a: Rect, b: Rect): boolean {
  return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

export function boundsOf(points: readonly Pixel[]): Rect {
  const xs = points.map((point) => point.x);
  const ys = points.map((point) => point.y);
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}

/** Returns the corners counter-clockwise from the bottom left. */
export function corners(box: Rect): Pixel[] {
  return [
    { x: box.left, y: box.bottom },
    { x: box.right, y: box.bottom },
    { x: box.right, y: box.top },
    { x: box.left, y: box.top },
  ];
}

export const along = ({ low, high }: Interval, fraction: number): number => low + fraction * (high - low);
