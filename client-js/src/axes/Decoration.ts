// What an axis draws besides its plots, as plain shapes in the figure's pixels.
import { type Advance, captionRoom, typeset } from "../text/TextMetrics";
import type { Caption, Dimensions, Fill, Heading, PlacedText, Rect, Stroke } from "../wire/protocol.generated";
import { boundsOf, corners, moved, type Pixel, width } from "./geometry";
import type { Sector } from "./Projection";

export interface Strokes {
  readonly paths: ReadonlyArray<readonly Pixel[]>;
  readonly stroke: Stroke;
  /** Whether all paths are level or upright, and are to be snapped to the screen's pixels. */
  readonly crisp: boolean;
}

export interface Decoration {
  readonly fills: readonly Fill[];
  readonly behind: readonly Strokes[];
  readonly inFront: readonly Strokes[];
  readonly texts: readonly PlacedText[];
  /** Fills are cut to this. */
  readonly sector?: Sector;
  /** Fills and strokes are cut to this. */
  readonly scissor?: Rect;
}

/** What decorations need to know of the figure. */
export interface Surroundings {
  readonly figure: Dimensions;
  readonly advance: Advance;
}

/** Returns nothing for a stroke that is absent or has no width. */
export function strokes(stroke: Stroke | undefined, paths: ReadonlyArray<readonly Pixel[]>, crisp: boolean): Strokes[] {
  return stroke && stroke.width > 0 && paths.length > 0 ? [{ paths, stroke, crisp }] : [];
}

/** Returns the anchor that puts a text beyond a point, in the direction of `angle`. */
export function anchorFacing(angle: number): Pixel {
  const reach = Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
  return { x: 0.5 - (0.5 * Math.cos(angle)) / reach, y: 0.5 - (0.5 * Math.sin(angle)) / reach };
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
export function placeHeading(
  { title, subtitle, align }: Heading,
  box: Rect,
  from: number,
  advance: Advance,
): PlacedText[] {
  const place = ({ runs, style, gap }: Caption, y: number) => ({
    runs,
    style,
    at: { x: box.left + align * width(box), y: y + gap },
    anchor: { x: align, y: 0 },
    rotation: 0,
  });
  return [place(subtitle, from), place(title, from + captionRoom(subtitle, advance))].filter(
    ({ runs }) => runs.length > 0,
  );
}

function outlineOf(text: PlacedText, advance: Advance): Pixel[] {
  const size = typeset(text.runs, text.style, advance);
  const [left, bottom] = [-text.anchor.x * size.width, -text.anchor.y * size.height];
  return corners({ left, right: left + size.width, bottom, top: bottom + size.height }).map((corner) =>
    moved(moved(text.at, text.rotation, corner.x), text.rotation + Math.PI / 2, corner.y),
  );
}

export const boxOf = (text: PlacedText, advance: Advance): Rect => boundsOf(outlineOf(text, advance));

/** Returns how far the texts reach from a point in a direction, or `least` if that is more. */
export function reachOf(
  texts: readonly PlacedText[],
  from: Pixel,
  angle: number,
  least: number,
  advance: Advance,
): number {
  const along = (point: Pixel) => (point.x - from.x) * Math.cos(angle) + (point.y - from.y) * Math.sin(angle);
  return Math.max(least, ...texts.flatMap((text) => outlineOf(text, advance)).map(along));
}
