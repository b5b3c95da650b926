// Lays out texts as one quad per glyph, for text.vert.glsl.
import type { Pixel } from "../../axes/geometry";
import { channels } from "../../gl/color";
import { advance } from "../../text/fonts";
import { DESCENT, type Font, type Piece, typeset } from "../../text/TextMetrics";
import type { Stroke, TextAnchor, TextRun } from "../../wire/protocol.generated";
import type { DrawContext } from "../PrimitiveView";
import type { Halo } from "./GlyphAtlas";

/** One text, which belongs to the point with the same index. */
export interface Label {
  readonly runs: readonly TextRun[];
  readonly font: Font;
  readonly anchor: TextAnchor;
  readonly rotation: number;
  readonly offset?: Pixel;
  readonly turnsWithView?: boolean;
  readonly lineHeight?: number;
  readonly justification?: number;
  /** Back to front. */
  readonly halos?: ReadonlyArray<Stroke & Halo>;
}

/** Four texels, as text.vert.glsl reads them. */
export const FLOATS_PER_GLYPH = 16;

const PHASES = 4;
/** Scripts whose letters stand alone. Any other text is drawn whole, so that the browser joins and orders it. */
const SEPARATE_LETTERS = /^[\u0020-\u02ff\u0370-\u0482\u1e00-\u2027\u2030-\u205e\u2070-\u20cf\u2100-\u25ff]*$/;

/** Lays labels out as a quad per glyph, in device pixels from their points. */
export function glyphQuads(labels: readonly Label[], { atlas, ratio }: DrawContext): number[] {
  const quads: number[] = [];
  labels.forEach(({ runs, font, anchor, rotation, offset = { x: 0, y: 0 }, halos = [], ...label }, element) => {
    if (font.size <= 0) return;
    const { width, height, pieces } = typeset(runs, font, label.justification ?? anchor.x, label.lineHeight);
    const bottom = anchor.y === undefined ? -DESCENT * font.size : -anchor.y * height;
    const quarters = rotation / (Math.PI / 2);
    // Square to the screen, a glyph lies on whole pixels. Slanted, it is drawn at twice the size and filtered.
    const square = !label.turnsWithView && Math.abs(quarters - Math.round(quarters)) < 1e-6;
    const detail = square ? 1 : 2;
    const start = Math.round(-anchor.x * width * ratio);
    for (const [depth, halo] of [...halos, undefined].entries()) {
      const drawnHalo = halo && { blurred: halo.blurred, width: halo.width * ratio * detail };
      for (const piece of pieces) {
        const baseline = Math.round((bottom + piece.y) * ratio);
        const ownColor = halo?.color ?? piece.color;
        const color = ownColor ? channels(ownColor) : [0, 0, 0, -1];
        for (const [text, x] of clusters(piece)) {
          const pen = Math.round((start + x * ratio) * PHASES) / PHASES;
          const phase = square ? pen - Math.floor(pen) : 0;
          const sprite = atlas.sprite(text, piece.font, piece.font.size * ratio * detail, phase, drawnHalo);
          if (!sprite) continue;
          quads.push(element, rotation, offset.x * ratio, offset.y * ratio);
          const corner = [pen - phase - sprite.left / detail, baseline - sprite.below / detail];
          quads.push(...corner, 1 / detail, halos.length - depth);
          quads.push(sprite.x, sprite.y, sprite.width, sprite.height, ...color);
        }
      }
    }
  });
  return quads;
}

function clusters({ text, font, x }: Piece): Array<[string, number]> {
  if (!SEPARATE_LETTERS.test(text)) return [[text, x]];
  let pen = x;
  return [...text].map((letter) => {
    const at = pen;
    pen += advance(letter, font);
    return [letter, at];
  });
}
