// Helps the views of primitives to say what a tooltip shows of an element.

import { exactly, valueText } from "../inspector/values";
import type { Coordinates, Paint, Spans } from "../wire/protocol.generated";

export interface Reading {
  /** The element's x, y and perhaps z, which its axis writes out. */
  readonly position: readonly number[];
  /** The lines below those. */
  readonly lines: readonly string[];
}

const valuesOf = ({ x, y, z }: Coordinates, index: number): number[] =>
  (z ? [x, y, z] : [x, y]).map((column) => exactly(column, index));

/** Returns the number or the category that gives an element its color. */
export function colorValue({ source }: Paint, index: number): string | undefined {
  if (source.kind !== "MappedColors") return undefined;
  return source.mapping.categories[source.values.at(index)] ?? valueText(exactly(source.values, index));
}

export function valueLines(paint: Paint, index: number): string[] {
  const value = paint.texture ? undefined : colorValue(paint, index);
  return value === undefined ? [] : [`value: ${value}`];
}

export function pointReading(points: Coordinates, paint: Paint, index: number): Reading {
  return { position: valuesOf(points, index), lines: valueLines(paint, index) };
}

export function arrowReading({ points, directions }: Spans, paint: Paint, index: number): Reading {
  const direction = valuesOf(directions, index).map((value) => valueText(value));
  return {
    position: valuesOf(points, index),
    lines: [`direction: (${direction.join(", ")})`, ...valueLines(paint, index)],
  };
}
