import type { Decoration } from "../axes/Decoration";
import type { PlotProjection } from "../axes/PlotProjection";
import type { Projection } from "../axes/Projection";
import { type Draw, type DrawStep, Pass } from "../gl/Draw";
import { memoize } from "../memoize";
import { LinesView } from "../primitives/lines/LinesView";
import { MeshView } from "../primitives/mesh/MeshView";
import type { DrawContext } from "../primitives/PrimitiveView";
import { TextView } from "../primitives/text/TextView";
import { fillsNode, strokesNode, textLabels } from "./decorationNodes";

export interface DecorationSteps {
  readonly behind: readonly DrawStep[];
  readonly inFront: readonly DrawStep[];
}

export const decorationStep = (draw: Draw, projection: Projection): DrawStep => ({
  ...draw,
  projection,
  pass: Pass.everything,
});

/** Keeps one block's decorations on the GPU, and redoes them only when they are another object. */
export class DecorationPainter {
  private readonly fills = new MeshView();
  private readonly lines: LinesView[] = [];
  private readonly text = new TextView();
  private readonly cached = memoize<DecorationSteps>();

  steps(decoration: Decoration, pixels: PlotProjection, context: DrawContext): DecorationSteps {
    return this.cached([decoration, pixels, context.ratio, context.atlas.generation], () =>
      this.build(decoration, pixels, context),
    );
  }

  dispose(): void {
    for (const view of [this.fills, ...this.lines, this.text]) view.dispose();
  }

  private build(
    { fills, behind, inFront, texts, clip, scissor }: Decoration,
    pixels: PlotProjection,
    context: DrawContext,
  ): DecorationSteps {
    const cut = scissor ? { ...pixels, scissor } : pixels;
    const lines = [...behind, ...inFront].map((strokes, i) => {
      const view = this.lines[i] ?? new LinesView(false);
      this.lines[i] = view;
      return decorationStep(view.draw(strokesNode(strokes, context.ratio), pixels), cut);
    });
    return {
      behind: [
        decorationStep(this.fills.draw(fillsNode(fills), pixels), { ...cut, clip }),
        ...lines.slice(0, behind.length),
      ],
      inFront: [
        ...lines.slice(behind.length),
        decorationStep(this.text.drawLabels(textLabels(texts), pixels, context), pixels),
      ],
    };
  }
}
