// What a block draws besides its plots, as plain shapes in the figure's pixels. Twin: Decoration.java.
import type { Dimensions, Fill, PanelNode, PlacedText, Rect, Stroke } from "../wire/protocol.generated";
import { type Pixel, rectOf } from "./geometry";
import { uncut } from "./Labels";
import type { ClipShape } from "./Projection";
import { decorateRuler, edgeOf } from "./RulerDecoration";
import { rulerState } from "./RulerState";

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
  readonly clip?: ClipShape;
  /** Fills and strokes are cut to this. */
  readonly scissor?: Rect;
}

/** Returns nothing for a stroke that is absent or has no width. */
export function strokes(stroke: Stroke | undefined, paths: ReadonlyArray<readonly Pixel[]>, crisp = false): Strokes[] {
  return stroke && stroke.width > 0 && paths.length > 0 ? [{ paths, stroke, crisp }] : [];
}

/** Returns the shapes of a label, a box, a legend or a colorbar. Only its ruler still has to be placed. */
export function decoratePanel({ fills, outlines, texts, ruler: along }: PanelNode, figure: Dimensions): Decoration {
  const ruler = along && decorateRuler(rulerState(along.ruler, along.ruler.limits), edgeOf(along.along, along.edge));
  return {
    fills,
    behind: [],
    inFront: [...outlines.flatMap(({ path, stroke }) => strokes(stroke, [path], true)), ...(ruler?.marks ?? [])],
    texts: [...texts, ...uncut(ruler?.labels ?? [], rectOf(figure)), ...(ruler?.caption ?? [])],
  };
}
