// Writes a set of tick values with the same, fewest decimals that keep each label true. Twin: NumberLabels.java.
import type { LabelPattern, RunStyle, TextRun } from "../wire/protocol.generated";
import { exponentOf, fixed, round, shift } from "./Decimals";

const MOST_DECIMALS = 20;
const SUPERSCRIPT: RunStyle = { bold: false, italic: false, scale: 0.7, rise: 0.4 };

/** Chooses between plain and scientific notation by how far the values spread. */
export function automaticLabels(values: readonly number[]): TextRun[][] {
  const spread = Math.max(...values) - Math.min(...values);
  const huge = values.some((value) => Math.abs(value) >= 1e16);
  if (huge || spread > 1e4 || (spread > 0 && spread < 1e-4)) return scientific(values, spread);
  return plainLabels(values).map((text) => [{ text }]);
}

export function patternedLabels(
  values: readonly number[],
  { prefix, notation, decimals, suffix }: LabelPattern,
): TextRun[][] {
  const shown = values.map((value) => (notation === "PERCENT" ? value * 100 : value));
  const texts = () => (decimals === undefined ? plainLabels(shown) : shown.map((value) => fixed(value, decimals)));
  const isScientific = notation === "SCIENTIFIC" || shown.some((value) => Math.abs(value) >= 1e21);
  const numbers = isScientific ? scientific(shown, 0, decimals) : texts().map((text) => [{ text }]);
  const ending = (notation === "PERCENT" ? "%" : "") + suffix;
  return numbers.map((number) => [{ text: prefix }, ...number, { text: ending }].filter(({ text }) => text !== ""));
}

export function plainLabels(values: readonly number[]): string[] {
  const gap = leastGap(values);
  const places = Math.max(0, ...values.map((value) => placesFor(value, gap)));
  return values.map((value) => fixed(value, places));
}

export function power(base: string, exponent: string): TextRun[] {
  return [{ text: base }, { text: exponent, style: SUPERSCRIPT }];
}

function scientific(values: readonly number[], spread: number, decimals?: number): TextRun[][] {
  const gap = leastGap(values);
  const isZero = (value: number) => value === 0 || (Math.abs(value) < spread * 1e-14 && Math.abs(value) < gap * 1e-3);
  const places =
    decimals ??
    Math.max(
      0,
      ...values.map((value) =>
        isZero(value) ? 0 : placesFor(shift(value, -exponent(value)), shift(gap, -exponent(value))),
      ),
    );
  return values.map((value) =>
    isZero(value)
      ? [{ text: "0" }]
      : power(`${fixed(shift(value, -exponent(value)), places)}×10`, fixed(exponent(value), 0)),
  );
}

function exponent(value: number): number {
  return exponentOf(value * (1 + 1e-14));
}

function placesFor(value: number, gap: number): number {
  if (Math.abs(value) < 1e-16) return 0;
  const tolerance = Math.max(gap * 1e-3, Math.abs(value) * 1e-15);
  let places = 0;
  for (; places < MOST_DECIMALS; places++) {
    const rounded = round(value, places);
    if (Math.fround(rounded) === Math.fround(value) && Math.abs(rounded - value) <= tolerance) break;
  }
  return places;
}

function leastGap(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return Math.min(...sorted.map((value, i) => value - (sorted[i - 1] ?? value)).filter((gap) => gap > 0));
}
