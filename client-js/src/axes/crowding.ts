// Keeps labels from touching each other, and from being cut off by the figure's edge.
import type { Tick } from "../ticks/TickFinding";
import type { Rect } from "../wire/protocol.generated";
import { boxOf, type PlacedText, type Surroundings } from "./Decoration";
import { modulo, overlap } from "./geometry";

/** The least room between labels side by side, in font sizes. A line's box has room above and below already. */
const SIDE_GAP = 0.5;

function claimOf(text: PlacedText, { advance }: Surroundings): Rect {
  const box = boxOf(text, advance);
  const side = (SIDE_GAP * text.style.size) / 2;
  return { left: box.left - side, right: box.right + side, bottom: box.bottom + 1, top: box.top - 1 };
}

/** Keeps every tick, or every second, third and so on: the most whose labels stay apart. */
export function thinned(
  ticks: readonly Tick[],
  label: ((tick: Tick) => PlacedText) | undefined,
  around: Surroundings,
): readonly Tick[] {
  const [first, second] = ticks;
  if (!label || !first || !second) return ticks;
  const claims = ticks.map((tick) => claimOf(label(tick), around));
  // Counted from zero, so that the same ticks stay as the axis is panned.
  const multiple = Math.round(first.value / (second.value - first.value)) || 0;
  for (let stride = 1; stride < ticks.length; stride++) {
    const aligned = modulo(-multiple, stride);
    const start = aligned + stride < ticks.length ? aligned : 0;
    const isKept = (_: unknown, i: number) => i % stride === start;
    const kept = claims.filter(isKept);
    if (kept.every((claim, i) => i === 0 || !overlap(claim, kept[i - 1] ?? claim))) return ticks.filter(isKept);
  }
  return [first];
}

/** Drops the labels that the figure's edge would cut, and those that touch an earlier one. */
export function legible(labels: readonly PlacedText[], around: Surroundings): PlacedText[] {
  const claimed: Rect[] = [];
  return labels.filter((label) => {
    const box = boxOf(label, around.advance);
    const claim = claimOf(label, around);
    const cutOff =
      box.left < -1 || box.right > around.figure.width + 1 || box.bottom < -3 || box.top > around.figure.height + 3;
    if (cutOff || claimed.some((other) => overlap(claim, other))) return false;
    claimed.push(claim);
    return true;
  });
}
