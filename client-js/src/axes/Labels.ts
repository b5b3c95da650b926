// Keeps labels from touching each other, and from being cut off.
import type { Advance } from "../text/TextMetrics";
import type { PlacedText, Rect, Tick } from "../wire/protocol.generated";
import { boxOf } from "./Decoration";
import { modulo, moved, overlap } from "./geometry";

/** The least room between labels side by side, in font sizes. A line's box has room above and below already. */
const SIDE_GAP = 0.5;

function paddedBox(text: PlacedText, advance: Advance): Rect {
  const box = boxOf(text, advance);
  const side = (SIDE_GAP * text.style.size) / 2;
  return { left: box.left - side, right: box.right + side, bottom: box.bottom + 1, top: box.top - 1 };
}

/** Labels that are turned alike are compared in their own frame, where slanted ones fit far closer. */
function straightened(text: PlacedText): PlacedText {
  const { x, y } = text.at;
  return { ...text, at: moved({ x: 0, y: 0 }, Math.atan2(y, x) - text.rotation, Math.hypot(x, y)), rotation: 0 };
}

/** Writes a tick's context under its label, wherever it differs from that of the tick before. */
function withContexts(ticks: readonly Tick[]): Tick[] {
  return ticks.map(({ value, label, context }, i) => ({
    value,
    label: context === undefined || context === ticks[i - 1]?.context ? label : [...label, { text: `\n${context}` }],
  }));
}

/** Keeps every tick, or every second, third and so on: the most whose labels stay apart. */
export function thinned(
  ticks: readonly Tick[],
  place: ((tick: Tick) => PlacedText) | undefined,
  advance: Advance,
): readonly Tick[] {
  const [first, second] = ticks;
  if (!place || !first || !second) return withContexts(ticks);
  const claim = (tick: Tick) => paddedBox(straightened(place(tick)), advance);
  // Counted from zero, so that the same ticks stay as the axis is panned.
  const zero = ticks.findIndex(({ value }) => value === 0);
  const multiple = zero >= 0 ? -zero : Math.round(first.value / (second.value - first.value));
  for (let stride = 1; stride < ticks.length; stride++) {
    const aligned = modulo(-multiple, stride);
    const start = aligned + stride < ticks.length ? aligned : 0;
    const kept = withContexts(ticks.filter((_, i) => i % stride === start));
    if (kept.every((tick, i) => i === 0 || !overlap(claim(tick), claim(kept[i - 1] ?? tick)))) return kept;
  }
  return withContexts([first]);
}

/** Drops the labels that would be cut off at the edge of an area. */
export function uncut(labels: readonly PlacedText[], area: Rect, advance: Advance): PlacedText[] {
  return labels.filter((label) => {
    const { left, right, bottom, top } = boxOf(label, advance);
    return left >= area.left - 1 && right <= area.right + 1 && bottom >= area.bottom - 3 && top <= area.top + 3;
  });
}

/** Drops the labels that touch one of an earlier ruler, as where two rulers meet. */
export function apart(rulers: ReadonlyArray<readonly PlacedText[]>, advance: Advance): PlacedText[] {
  return rulers.reduce<PlacedText[]>((earlier, labels) => {
    const claims = earlier.map((label) => paddedBox(label, advance));
    return earlier.concat(labels.filter((label) => !claims.some((other) => overlap(paddedBox(label, advance), other))));
  }, []);
}
