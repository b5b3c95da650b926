import type { Decoration } from "../axes/Decoration";
import { corners } from "../axes/geometry";
import { pixelProjection } from "../axes/PlotProjection";
import type { RenderSurface } from "../gl/RenderSurface";
import { GlyphAtlas } from "../primitives/text/GlyphAtlas";
import { DecorationPainter } from "./DecorationPainter";

const BLACK = "#000000ff";
const SQUARE = corners({ left: 0, right: 1, bottom: 0, top: 1 });
const MIDDLE = { x: 0.5, y: 0.5 };

const SAMPLE_DECORATION: Decoration = {
  fills: [{ corners: SQUARE, color: BLACK }],
  behind: [{ paths: [SQUARE], stroke: { width: 1, color: BLACK }, crisp: false }],
  inFront: [],
  texts: [
    { runs: [{ text: "0" }], style: { size: 9, bold: false, color: BLACK }, at: MIDDLE, anchor: MIDDLE, rotation: 0 },
  ],
};

/** Compiles the shaders that every figure needs, while its data are on their way. They live as long as the result. */
export function warmUp(surface: RenderSurface): { dispose(): void } {
  const { renderer, ratio } = surface;
  const [painter, atlas] = [new DecorationPainter(), new GlyphAtlas()];
  const pixels = pixelProjection({ width: 1, height: 1 });
  const { behind, inFront } = painter.steps(SAMPLE_DECORATION, pixels, {
    ratio,
    atlas,
    inSoftware: renderer.inSoftware,
  });
  surface.claim();
  renderer.run([...behind, ...inFront], null, undefined);
  renderer.run([], null, [0, 0, 0, 0]);
  return {
    dispose() {
      painter.dispose();
      atlas.dispose();
    },
  };
}
