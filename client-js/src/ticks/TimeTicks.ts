// Ticks at round dates and times of a time zone. "Local" seconds are as on its clocks. Twin: TimeTicks.java.
import { sequence } from "../sequence";
import type { Tick, TimeFinder } from "../wire/protocol.generated";
import { exponentOf, fixed, shift } from "./Decimals";

export const FARTHEST_TIME = 2.2e11;

const DAY = 86_400;
const MONTH = 2_629_746;
const MOST_INTERVALS = 8;
// biome-ignore format: a table
const STEPS = [
  1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200,
  DAY, 2 * DAY, 7 * DAY, 14 * DAY, MONTH, 2 * MONTH, 3 * MONTH, 6 * MONTH,
];
const FIRST_MONDAY = 4 * DAY;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export function timeTicks(zone: TimeFinder, low: number, high: number): Tick[] {
  const step = stepFor((high - low) / MOST_INTERVALS);
  // Where the clocks go back, only the offset tells the repeated times apart.
  const repeats = zone.transitions.some(
    (at, i) => at > low && at <= high && step <= (zone.offsets[i] ?? 0) - (zone.offsets[i + 1] ?? 0),
  );
  return zone.offsets.flatMap((offset, i) => {
    const from = Math.max(low, zone.transitions[i - 1] ?? low);
    const end = zone.transitions[i] ?? Number.POSITIVE_INFINITY;
    if (from > Math.min(high, end)) return [];
    const before = from === zone.transitions[i - 1] ? (zone.offsets[i - 1] ?? offset) : offset;
    // A round time that the clocks skip is marked where they jump, and one that they repeat is marked once.
    const isSkipped = (round: number) => step > offset - before && round >= from + before && round < from + offset;
    const isRepeated = (round: number) => step > before - offset && round < from + before;
    return localTimes(from + Math.min(before, offset), Math.min(high, end) + offset, step)
      .filter((round) => !isRepeated(round))
      .map((round) => (isSkipped(round) ? from + offset : round))
      .filter((local, k, all) => local !== all[k - 1])
      .filter((local) => local - offset >= from && local - offset <= high && local - offset < end)
      .map((local) => tick(local, offset, step, repeats));
  });
}

function stepFor(wish: number): number {
  if (wish <= 0.5) return roundUp(wish);
  return STEPS.find((step) => step >= wish) ?? 12 * MONTH * Math.max(1, roundUp(wish / 12 / MONTH));
}

function roundUp(wish: number): number {
  return [1, 2, 5, 10].map((nice) => shift(nice, exponentOf(wish))).find((step) => step >= wish) ?? wish;
}

function localTimes(from: number, to: number, step: number): number[] {
  if (step < MONTH) {
    const origin = step >= 7 * DAY ? FIRST_MONDAY : 0;
    const first = Math.floor((from - origin) / step);
    return sequence(Math.ceil((to - from) / step) + 2, (i) => origin + (first + i) * step);
  }
  const months = Math.round(step / MONTH);
  const first = Math.floor(monthOf(from) / months) * months;
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  return sequence(
    Math.floor((monthOf(to) - first) / months) + 1,
    (i) => new Date(0).setUTCFullYear(0, first + i * months) / 1000,
  );
}

function monthOf(local: number): number {
  const date = new Date(Math.floor(local) * 1000);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

function tick(local: number, offset: number, step: number, namesOffset: boolean): Tick {
  const value = local - offset;
  const whole = Math.floor(local + Math.min(step, 1) / 2);
  const time = new Date(whole * 1000);
  const year = fixed(time.getUTCFullYear(), 0);
  const month = MONTHS[time.getUTCMonth()] ?? "";
  const day = `${time.getUTCDate()} ${month}`;
  if (step >= 12 * MONTH) return { value, label: [{ text: year }] };
  if (step >= DAY) return { value, label: [{ text: step >= MONTH ? month : day }], context: year };
  const parts = [time.getUTCHours(), time.getUTCMinutes(), ...(step < 60 ? [time.getUTCSeconds()] : [])];
  const fraction = step < 1 ? fixed(Math.abs(local - whole), -exponentOf(step)).slice(1) : "";
  return {
    value,
    label: [{ text: parts.map((part) => String(part).padStart(2, "0")).join(":") + fraction }],
    context: `${day} ${year}${namesOffset ? offsetText(offset) : ""}`,
  };
}

function offsetText(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  const rest = minutes % 60 === 0 ? "" : `:${String(minutes % 60).padStart(2, "0")}`;
  return ` UTC${offset < 0 ? "−" : "+"}${Math.floor(minutes / 60)}${rest}`;
}
