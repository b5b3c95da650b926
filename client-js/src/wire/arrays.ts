// Reads one element of a primitive's arrays on the CPU.
import type { Column } from "./column";
import type { Coordinates } from "./protocol.generated";

/** A move of each point by a multiple of its direction. */
export interface Displacement {
  readonly directions: Coordinates;
  readonly factor: number;
}

/** Puts a point's data coordinates into `into`. */
export function readPoint(points: Coordinates, index: number, into: Float64Array, displacement?: Displacement): void {
  into[0] = points.x.at(index);
  into[1] = points.y.at(index);
  into[2] = points.z ? points.z.at(index) : 0;
  if (!displacement) return;
  const { directions, factor } = displacement;
  into[0] += factor * directions.x.at(index);
  into[1] += factor * directions.y.at(index);
  into[2] += directions.z ? factor * directions.z.at(index) : 0;
}

export const finiteOrZero = (value: number): number => (Number.isFinite(value) ? value : 0);

/** Reads an array that has one value for all elements, or one each. */
export const amountAt = (amounts: Column, element: number): number =>
  finiteOrZero(amounts.at(amounts.length === 1 ? 0 : element));
