// Places texts, and keeps them from touching or being cut off. Twin: Labels.java.
import { captionRoom, typeset } from "../text/TextMetrics";
import type { Caption, Heading, PlacedText, Rect, TextRun, Tick } from "../wire/protocol.generated";
import { boundsOf, corners, modulo, moved, overlap, type Pixel, width } from "./geometry";

/** The least room between labels side by side, in font sizes. A line's box has room above and below already. */
const SIDE_GAP = 0.5;

function paddedBox(text: PlacedText): Rect {
  const box = boxOf(text);
  const side = (SIDE_GAP * text.style.size) / 2;
  return { left: box.left - side, right: box.right + side, bottom: box.bottom + 1, top: box.top - 1 };
}

/** Labels that are turned alike are compared in their own frame, where slanted ones fit far closer. */
function straightened(text: PlacedText): PlacedText {
  const { x, y } = text.at;
  return { ...text, at: moved({ x: 0, y: 0 }, Math.atan2(y, x) - text.rotation, Math.hypot(x, y)), rotation: 0 };
}

export const withContext = ({ label, context }: Tick): readonly TextRun[] =>
  context === undefined ? label : [...label, { text: `\n${context}` }];

/** Writes a tick's context under its label, wherever it differs from that of the tick before. */
function withContexts(ticks: readonly Tick[]): Tick[] {
  return ticks.map((tick, i) => ({
    value: tick.value,
    label: tick.context === ticks[i - 1]?.context ? tick.label : withContext(tick),
  }));
}

/** Keeps every tick, or every second, third and so on: the most whose labels stay apart. */
export function thinned(ticks: readonly Tick[], place: ((tick: Tick) => PlacedText) | undefined): readonly Tick[] {
  const [first, second] = ticks;
  if (!place || !first || !second) return withContexts(ticks);
  const boxFor = (tick: Tick) => paddedBox(straightened(place(tick)));
  // Counted from zero, so that the same ticks stay as the axis is panned.
  const zero = ticks.findIndex(({ value }) => value === 0);
  const multiple = zero >= 0 ? -zero : Math.round(first.value / (second.value - first.value));
  for (let stride = 1; stride < ticks.length; stride++) {
    const aligned = modulo(-multiple, stride);
    const start = aligned + stride < ticks.length ? aligned : 0;
    const kept = withContexts(ticks.filter((_, i) => i % stride === start));
    if (kept.every((tick, i) => i === 0 || !overlap(boxFor(tick), boxFor(kept[i - 1] ?? tick)))) return kept;
  }
  return withContexts([first]);
}

/** Drops the labels that would be cut off at the edge of an area. */
export function uncut(labels: readonly PlacedText[], area: Rect): PlacedText[] {
  return labels.filter((label) => {
    const { left, right, bottom, top } = boxOf(label);
    return left >= area.left - 1 && right <= area.right + 1 && bottom >= area.bottom - 3 && top <= area.top + 3;
  });
}

/** Drops the labels that touch one of an earlier ruler, as where two rulers meet. */
export function apart(rulers: ReadonlyArray<readonly PlacedText[]>): PlacedText[] {
  return rulers.reduce<PlacedText[]>((earlier, labels) => {
    const boxes = earlier.map((label) => paddedBox(label));
    return earlier.concat(labels.filter((label) => !boxes.some((other) => overlap(paddedBox(label), other))));
  }, []);
}

/** Places a caption its gap beyond `from` in the direction `outward`, across that direction and never upside down. */
export function placeCaption(caption: Caption, from: Pixel, outward: number): PlacedText[] {
  if (caption.runs.length === 0) return [];
  // Text that is nearly upright reads upward.
  const topIsOutward = Math.abs(Math.sin(outward)) < 0.1 ? Math.cos(outward) < 0 : Math.sin(outward) > 0;
  const rotation = outward + (topIsOutward ? -Math.PI / 2 : Math.PI / 2);
  return [{ ...caption, at: moved(from, outward, caption.gap), anchor: { x: 0.5, y: topIsOutward ? 0 : 1 }, rotation }];
}

/** Stacks subtitle and title upward from a height. */
export function placeHeading({ title, subtitle, align }: Heading, box: Rect, from: number): PlacedText[] {
  const place = ({ runs, style, gap }: Caption, y: number) => ({
    runs,
    style,
    at: { x: box.left + align * width(box), y: y + gap },
    anchor: { x: align, y: 0 },
    rotation: 0,
  });
  return [place(subtitle, from), place(title, from + captionRoom(subtitle))].filter(({ runs }) => runs.length > 0);
}

function outlineOf(text: PlacedText): Pixel[] {
  const size = typeset(text.runs, text.style);
  const [left, bottom] = [-text.anchor.x * size.width, -text.anchor.y * size.height];
  return corners({ left, right: left + size.width, bottom, top: bottom + size.height }).map((corner) =>
    moved(moved(text.at, text.rotation, corner.x), text.rotation + Math.PI / 2, corner.y),
  );
}

export const boxOf = (text: PlacedText): Rect => boundsOf(outlineOf(text));

/** Returns how far the texts reach from a point in a direction, or `least` if that is more. */
export function reachOf(texts: readonly PlacedText[], from: Pixel, angle: number, least: number): number {
  const along = (point: Pixel) => (point.x - from.x) * Math.cos(angle) + (point.y - from.y) * Math.sin(angle);
  return Math.max(least, ...texts.flatMap((text) => outlineOf(text)).map(along));
}
