// Computes an element's color on the CPU, as paint.glsl does on the GPU.
import { clamp } from "../axes/geometry";
import { forward, scaled } from "../scales/Scales";
import type { ColorMapping, Paint } from "../wire/protocol.generated";
import { packed } from "./color";

const FARTHEST = 1e6;

/** Writes an element's red, green, blue and alpha, from 0 to 1. */
export type ColorReader = (element: number, into: Float32Array) => void;

/** Returns the function from a number to its position in the colormap, which runs from 0 to 1. */
export function positionIn({ scale, range }: ColorMapping): (value: number) => number {
  const { low, high } = scaled(scale, range);
  return (value) => {
    const position = (forward(scale, value) - low) / (high - low);
    // A value that the scale cannot show lies beyond one end of the range.
    const beyond = (value - range.low) * (high - low) * Number.POSITIVE_INFINITY;
    return clamp(Number.isNaN(position) ? beyond : position, -FARTHEST, FARTHEST);
  };
}

export function colorReader({ source, alpha }: Paint): ColorReader {
  const mix = (into: Float32Array, from: number, to = from, share = 0) => {
    for (let c = 0, shift = 24; c < 4; c++, shift -= 8)
      into[c] = (((from >>> shift) & 255) * (1 - share) + ((to >>> shift) & 255) * share) * ((c < 3 ? 1 : alpha) / 255);
  };
  if (source.kind === "OneColor") return (_, into) => mix(into, packed(source.color));
  if (source.kind === "ManyColors") return (element, into) => mix(into, source.colors.at(element));

  const { stops, banded, nanColor, lowClip, highClip } = source.mapping;
  const [missing, under, over] = [packed(nanColor), packed(lowClip), packed(highClip)];
  const [positionOf, last] = [positionIn(source.mapping), stops.length - 1];
  return (element, into) => {
    const position = positionOf(source.values.at(element));
    if (Number.isNaN(position)) return mix(into, missing);
    if (position < -1e-6 || position > 1 + 1e-6) return mix(into, position < 0 ? under : over);
    if (banded || last === 0) return mix(into, stops.at(clamp(Math.floor(position * (last + 1)), 0, last)));
    const place = clamp(position, 0, 1) * last;
    const below = Math.min(Math.floor(place), last - 1);
    mix(into, stops.at(below), stops.at(below + 1), place - below);
  };
}
