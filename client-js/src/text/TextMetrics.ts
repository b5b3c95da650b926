// Measures text and breaks it into lines. Twin: TextMetrics.java.
import type { Pixel } from "../axes/geometry";
import type { Caption, Dimensions, Rgba, TextRun } from "../wire/protocol.generated";
import { advance } from "./fonts";

const LINE_HEIGHT = 1.2;
/** From the baseline to the bottom of its line, as a multiple of the font size. */
export const DESCENT = 0.25;

export interface Font {
  readonly size: number;
  readonly bold: boolean;
  readonly italic?: boolean;
}

/** A stretch of one line in one font. Its baseline starts at (x, y) from the text's bottom left corner. */
export interface Piece {
  readonly text: string;
  readonly font: Font;
  readonly color: Rgba | undefined;
  readonly x: number;
  readonly y: number;
}

export interface Typeset extends Dimensions {
  readonly pieces: readonly Piece[];
}

/** Lays out a text. Shorter lines are placed by `justify`, from 0 (left) to 1 (right). */
export function typeset(runs: readonly TextRun[], base: Font, justify = 0, lineHeight = 1): Typeset {
  if (runs.length === 0) return { width: 0, height: 0, pieces: [] };
  let line = { width: 0, pieces: [] as Piece[] };
  const lines = [line];
  for (const { text, style } of runs) {
    const font = {
      size: base.size * (style?.scale ?? 1),
      bold: base.bold || (style?.bold ?? false),
      italic: style?.italic ?? false,
    };
    text.split("\n").forEach((part, i) => {
      if (i > 0) {
        line = { width: 0, pieces: [] };
        lines.push(line);
      }
      line.pieces.push({ text: part, font, color: style?.color, x: line.width, y: (style?.rise ?? 0) * base.size });
      line.width += advance(part, font);
    });
  }
  const width = Math.max(...lines.map((each) => each.width));
  const pieces = lines.flatMap((each, row) =>
    each.pieces.map((piece) => ({
      ...piece,
      x: piece.x + justify * (width - each.width),
      y: piece.y + ((lines.length - 1 - row) * lineHeight * LINE_HEIGHT + DESCENT) * base.size,
    })),
  );
  return { width, height: ((lines.length - 1) * lineHeight + 1) * LINE_HEIGHT * base.size, pieces };
}

/** Returns the room that a caption takes across its line, gap included. */
export function captionRoom(caption: Caption): number {
  return caption.runs.length === 0 ? 0 : typeset(caption.runs, caption.style).height + caption.gap;
}

/** Returns the anchor that puts a text beyond a point, in the direction of `angle`. */
export function anchorFacing(angle: number): Pixel {
  const reach = Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
  return { x: 0.5 - (0.5 * Math.cos(angle)) / reach, y: 0.5 - (0.5 * Math.sin(angle)) / reach };
}
