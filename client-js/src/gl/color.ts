import type { Rgba } from "../wire/protocol.generated";

export const packed = (color: Rgba): number => Number.parseInt(color.slice(1), 16);

/** Returns red, green, blue and alpha from 0 to 1. They stay sRGB throughout: blending and light use them as they are. */
export function channels(color: Rgba): [number, number, number, number] {
  const channel = (shift: number) => ((packed(color) >>> shift) & 0xff) / 255;
  return [channel(24), channel(16), channel(8), channel(0)];
}
