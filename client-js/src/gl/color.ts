// Converts the protocol's colors to the forms that shaders take.
import type { Rgba } from "../wire/protocol.generated";

export const packed = (color: Rgba): number => Number.parseInt(color.slice(1), 16);

/** Writes a packed color as four floats, with red, green and blue times the alpha. */
export function premultiply(color: number, into: Float32Array, at: number): void {
  const alpha = (color & 0xff) / 255;
  for (let c = 0; c < 3; c++) into[at + c] = (((color >>> (24 - 8 * c)) & 0xff) / 255) * alpha;
  into[at + 3] = alpha;
}

export function faded(color: Rgba, factor: number): number[] {
  return channels(color).map((channel, i) => (i === 3 ? channel * factor : channel));
}

/** Returns red, green, blue and alpha from 0 to 1. They stay sRGB, also for blending and light. */
export function channels(color: Rgba): [number, number, number, number] {
  const channel = (shift: number) => ((packed(color) >>> shift) & 0xff) / 255;
  return [channel(24), channel(16), channel(8), channel(0)];
}
