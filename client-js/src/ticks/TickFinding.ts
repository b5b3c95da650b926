// Twin: TickFinding.java.
import type { Interval, LinearFinder, TextRun, TickFinder, WilkinsonFinder } from "../wire/protocol.generated";
import { DEGREE, degreeTicks } from "./AngularTicks";
import { exponentOf, shift } from "./Decimals";
import { linearTicks } from "./LinearTicks";
import { automaticLabels, plainLabels } from "./NumberLabels";
import { wilkinsonTicks } from "./Wilkinson";

export interface Tick {
  readonly value: number;
  readonly label: readonly TextRun[];
}

/** Returns the labeled ticks within the limits, in rising order. */
export function findTicks(finder: TickFinder, limits: Interval): Tick[] {
  const slack = 100 * Number.EPSILON * Math.max(Math.abs(limits.low), Math.abs(limits.high));
  if (finder.kind === "AngularFinder") {
    const degrees = degreeTicks(limits.low, limits.high);
    return zip(
      degrees.map((value) => value * DEGREE),
      plainLabels(degrees).map((text) => [{ text: `${text}°` }]),
    );
  }
  const values = roundValues(finder, limits).filter(
    (value) => value >= limits.low - slack && value <= limits.high + slack,
  );
  return zip(values, automaticLabels(values));
}

function roundValues(finder: LinearFinder | WilkinsonFinder, limits: Interval): number[] {
  const exponent = exponentOf(limits.high - limits.low);
  const places = exponent < -10 || exponent > 100 ? -exponent : 0;
  const low = shift(limits.low, places);
  const high = shift(limits.high, places);
  const values =
    finder.kind === "LinearFinder" ? linearTicks(low, high, finder.intervals) : wilkinsonTicks(low, high, finder);
  return values.map((value) => shift(value, -places));
}

function zip(values: readonly number[], labels: ReadonlyArray<readonly TextRun[]>): Tick[] {
  return values.map((value, i) => ({ value, label: labels[i] ?? [] }));
}
