// Writes a set of tick values with the same, fewest decimals that keep each label true. Twin: NumberLabels.java.
import type { LabelPattern, RunStyle, TextRun } from "../wire/protocol.generated";
import { exponentOf, fixed, round, roundToDigits, shift } from "./Decimals";

const MOST_DECIMALS = 20;
/** Ticks that are this many times larger than their step share too many digits. */
const CLOSE = 1e6;
const SUPERSCRIPT: RunStyle = { bold: false, italic: false, scale: 0.7, rise: 0.4 };

/** Chooses between plain and scientific notation by how far the values spread. */
export function automaticLabels(values: readonly number[]): TextRun[][] {
  const spread = Math.max(...values) - Math.min(...values);
  const huge = values.some((value) => Math.abs(value) >= 1e16);
  const most = Math.max(0, ...values.map(Math.abs));
  const size = spread > 0 ? spread : Math.min(1, most);
  const isPlain = !huge && size <= 1e4 && (size === 0 || size >= 1e-4);
  const shorter = !isPlain && spread > 0 && most > CLOSE * leastGap(values) ? withOffset(values, spread) : undefined;
  if (shorter) return shorter;
  if (isPlain || (size < 1e-4 && most >= 0.01 && !huge)) return plainLabels(values).map((text) => [{ text }]);
  return scientific(values, spread);
}

/** Writes each value as a sum, so that it is true even alone. Returns nothing if no short number lies among them. */
function withOffset(values: readonly number[], spread: number): TextRun[][] | undefined {
  const offset = round(values[values.length >> 1] ?? 0, -exponentOf(spread) - 1);
  const digits = digitsOf(offset);
  if (digits > exponentOf(offset) - exponentOf(spread) - 2) return undefined;
  const places = 1 - exponentOf(1.01 * leastGap(values));
  const rests = values.map((value) => Math.abs(round(value - offset, places)));
  const magnitude = Math.abs(offset);
  const start =
    magnitude >= 1e-3 && magnitude < 1e5
      ? [{ text: fixed(offset, Math.max(0, digits - 1 - exponentOf(offset))) }]
      : (scientific([offset], 0, digits - 1)[0] ?? []);
  const ends = scientific(rests, 0);
  return values.map((value, i) =>
    rests[i] === 0 ? start : [...start, { text: value < offset ? " − " : " + " }, ...(ends[i] ?? [])],
  );
}

function digitsOf(value: number): number {
  let digits = 1;
  while (digits < 15 && Math.abs(roundToDigits(value, digits) - value) > 1e-15 * Math.abs(value)) digits++;
  return digits;
}

/** Returns the values that a pattern's decimals can write, so that no label stands for a neighbor. */
export function writable(values: readonly number[], { notation, decimals }: LabelPattern): readonly number[] {
  if (decimals === undefined) return values;
  return values.filter((value) => {
    const shown = notation === "PERCENT" ? value * 100 : value;
    const written = notation === "SCIENTIFIC" ? roundToDigits(shown, decimals + 1) : round(shown, decimals);
    return Math.abs(written - shown) <= 1e-13 * Math.abs(shown);
  });
}

export function patternedLabels(
  values: readonly number[],
  { prefix, notation, decimals, suffix }: LabelPattern,
): TextRun[][] {
  const shown = values.map((value) => (notation === "PERCENT" ? value * 100 : value));
  const texts = () => (decimals === undefined ? plainLabels(shown) : shown.map((value) => fixed(value, decimals)));
  const isScientific =
    notation === "SCIENTIFIC" ||
    shown.some((value) => Math.abs(value) >= 1e21) ||
    (decimals === undefined && leastGap(shown) < 1e-15);
  const numbers = isScientific
    ? scientific(shown, 0, notation === "SCIENTIFIC" ? decimals : undefined)
    : texts().map((text) => [{ text }]);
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
