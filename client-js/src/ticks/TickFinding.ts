// Applies a ruler's tick rule to limits. Twin: TickFinding.java.
import { admits, inverse } from "../scales/Scales";
import type {
  Interval,
  LabelPattern,
  Ruler,
  ScaleRule,
  TextRun,
  Tick,
  TickFinder,
  WilkinsonFinder,
} from "../wire/protocol.generated";
import { DEGREE, degreeTicks } from "./AngularTicks";
import { decadeLabel, decadeTicks } from "./DecadeTicks";
import { exponentOf, shift } from "./Decimals";
import { linearTicks } from "./LinearTicks";
import { holdsTwoPowers, logDigits, logExponents, wholeExponents } from "./LogTicks";
import { automaticLabels, patternedLabels, plainLabels, power, writable } from "./NumberLabels";
import { FARTHEST_TIME, timeTicks } from "./TimeTicks";
import { wilkinsonTicks } from "./Wilkinson";

const ROUND: WilkinsonFinder = { kind: "WilkinsonFinder", fewest: 3, ideal: 5, most: 10 };

/** Returns what the program's own functions gave for these limits or, during a gesture, what the finder gives. */
export function ticksOf({ ticks: { finder, pattern, atRest }, scale }: Ruler, limits: Interval): readonly Tick[] {
  const isNear = (a: number, b: number) => Math.abs(a - b) <= 1e-9 * (limits.high - limits.low);
  if (atRest && isNear(atRest.limits.low, limits.low) && isNear(atRest.limits.high, limits.high)) return atRest.ticks;
  return findTicks(finder, pattern, scale, limits);
}

/** Returns the labeled ticks within the limits, in rising order. */
export function findTicks(
  finder: TickFinder,
  pattern: LabelPattern | undefined,
  scale: ScaleRule,
  limits: Interval,
): Tick[] {
  const ticks = (
    finder.kind === "AutomaticFinder"
      ? suited(scale, limits)
      : finder.kind === "WholeFinder"
        ? whole(scale, limits)
        : unformatted(finder, scale, limits)
  ).filter(({ value }) => isWithin(limits, value) && admits(scale, value));
  if (!pattern) return ticks;
  const values = ticks.map(({ value }) => value);
  const isRounded =
    ["GivenFinder", "MultiplesFinder", "AngularFinder"].includes(finder.kind) ||
    (scale.kind === "LogScale" && scale.base === Math.E);
  const exact = isRounded ? values : writable(values, pattern);
  if (exact.length === values.length || (exact.length >= 2 && scale.kind === "LinearScale"))
    return zip(exact, patternedLabels(exact, pattern));
  const { decimals: _, ...freely } = pattern;
  return zip(values, patternedLabels(values, freely));
}

function whole(scale: ScaleRule, limits: Interval): Tick[] {
  const usual = suited(scale, limits);
  if (scale.kind !== "LinearScale" || usual.every(({ value }) => Number.isInteger(value))) return usual;
  const values = wholeExponents(
    usual.map(({ value }) => value),
    limits,
  );
  return values.length >= (Math.abs(limits.low) >= 100 ? 1 : 3) && limits.high - limits.low >= 1
    ? numbered(values, limits)
    : usual;
}

function suited(scale: ScaleRule, limits: Interval): Tick[] {
  if (scale.kind === "LogScale") {
    if (holdsTwoPowers(scale.base, limits)) return powers(scale.base, limits, true);
    const values = logDigits(limits);
    if (values.length >= 3) return unformatted({ kind: "GivenFinder", values, labels: [] }, scale, limits);
  }
  const signedLog = scale.kind === "PseudologScale" || scale.kind === "SymlogScale";
  return unformatted(signedLog ? { kind: "DecadeFinder", ideal: 5 } : ROUND, scale, limits);
}

function unformatted(finder: TickFinder, scale: ScaleRule, limits: Interval): Tick[] {
  const { low, high } = limits;
  if (finder.kind === "GivenFinder")
    return finder.labels.length > 0 ? zip(finder.values, finder.labels) : numbered(finder.values, limits);
  if (finder.kind === "AngularFinder") return inUnits(degreeTicks(low, high), DEGREE, "°", false);
  if (finder.kind === "MultiplesFinder") {
    return inUnits(
      linearTicks(low / finder.unit, high / finder.unit, finder.intervals),
      finder.unit,
      finder.suffix,
      finder.bareZero,
    );
  }
  if (finder.kind === "LogFinder" && low > 0) return powers(finder.base, limits, false);
  if (finder.kind === "TimeFinder" && Math.max(-low, high) < FARTHEST_TIME && high - low > 1e-9)
    return timeTicks(finder, low, high);
  const decades = finder.kind === "DecadeFinder" ? decadeTicks(scale, low, high, finder.ideal) : [];
  return decades.length > 0 ? zip(decades, decades.map(decadeLabel)) : numbered(roundValues(finder, limits), limits);
}

function roundValues(finder: TickFinder, limits: Interval): number[] {
  const exponent = exponentOf(limits.high - limits.low);
  const places = exponent < -10 || exponent > 100 ? -exponent : 0;
  const low = shift(limits.low, places);
  const high = shift(limits.high, places);
  const values =
    finder.kind === "LinearFinder"
      ? linearTicks(low, high, finder.intervals)
      : wilkinsonTicks(low, high, finder.kind === "WilkinsonFinder" ? finder : ROUND);
  return values.map((value) => shift(value, -places));
}

function powers(base: number, { low, high }: Interval, onlyWhole: boolean): Tick[] {
  const scale = { kind: "LogScale", base } as const;
  const ends = logExponents(base, { low, high });
  const usual = wilkinsonTicks(ends.low, ends.high, ROUND);
  const exponents = onlyWhole ? wholeExponents(usual, ends) : usual;
  const name = base === Math.E ? "e" : plainLabels([base]).join("");
  return zip(
    exponents.map((exponent) => Math.max(low, Math.min(high, inverse(scale, exponent)))),
    plainLabels(exponents).map((exponent) => power(name, exponent)),
  );
}

function inUnits(counts: readonly number[], unit: number, suffix: string, bareZero: boolean): Tick[] {
  return zip(
    counts.map((count) => count * unit),
    plainLabels(counts).map((text, i) => [{ text: bareZero && counts[i] === 0 ? "0" : text + suffix }]),
  );
}

function numbered(all: readonly number[], limits: Interval): Tick[] {
  const values = all.filter((value) => isWithin(limits, value));
  return zip(values, automaticLabels(values));
}

function isWithin({ low, high }: Interval, value: number): boolean {
  const slack = 100 * Number.EPSILON;
  return value >= low - slack * Math.abs(low) && value <= high + slack * Math.abs(high);
}

function zip(values: readonly number[], labels: ReadonlyArray<readonly TextRun[]>): Tick[] {
  return values.map((value, i) => ({ value, label: labels[i] ?? [] }));
}
