// Writes numbers, times and categories as text for tooltips and screen readers.
import { sequence } from "../sequence";
import { FARTHEST_TIME } from "../ticks/TimeTicks";
import type { Column } from "../wire/column";
import type { TextRun, TickFinder } from "../wire/protocol.generated";

const minus = (text: string): string => text.replace(/^-/, "−");

export const plainText = (runs: readonly TextRun[]): string => runs.map(({ text }) => text).join("");

/** Returns an element of a column. One that was a float is given the fewest digits that lead back to it. */
export function exactly(column: Column, index: number): number {
  const value = column.at(index);
  if (!(column.values instanceof Float32Array)) return value;
  const candidates = sequence(9, (digits) => Number(value.toPrecision(digits + 1)));
  return candidates.find((short) => Math.fround(short) === value) ?? value;
}

/** Writes a number in full, or as the time or the category that it stands for. */
export function valueText(value: number, valueKind?: TickFinder): string {
  const category = valueKind?.kind === "GivenFinder" ? valueKind.labels[value] : undefined;
  if (category) return plainText(category);
  if (valueKind?.kind !== "TimeFinder" || !(Math.abs(value) < FARTHEST_TIME)) return minus(String(value));
  const offset = valueKind.offsets[valueKind.transitions.findLastIndex((transition) => transition <= value) + 1] ?? 0;
  // A double holds today's times to a few tenths of a microsecond.
  const micros = Math.round((value - Math.floor(value)) * 1e6);
  const time = new Date((Math.floor(value) + offset + Math.floor(micros / 1e6)) * 1000).toISOString();
  const fraction = `.${String(micros % 1e6).padStart(6, "0")}`.replace(/\.?0*$/, "");
  return `${time.slice(0, -5).replace("T", " ")}${fraction}`.replace(/ 00:00:00$/, "");
}

/** Rounds a number that was worked out from a pixel to what that pixel can tell, but puts no zero in a digit's place. */
export function roughly(value: number, perPixel: number): number {
  const digits = Math.ceil(Math.log10(Math.abs(value) / perPixel)) + 1;
  // From 1e21 on, a number is written with an exponent and not with zeros.
  const wholeDigits = Math.abs(value) < 1e21 ? Math.floor(Math.log10(Math.abs(value))) + 1 : 0;
  return digits >= 1 ? Number(value.toPrecision(Math.min(Math.max(digits, wholeDigits), 17))) : 0;
}
