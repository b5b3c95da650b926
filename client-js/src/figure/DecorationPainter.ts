import type { Decoration } from "../axes/Decoration";
import type { Projection } from "../axes/Projection";
import type { Staged } from "../axes/staging";
import { type Draw, Pass, type Step } from "../gl/Draw";
import { LinesView } from "../primitives/lines/LinesView";
import { MeshView } from "../primitives/mesh/MeshView";
import type { Screen } from "../primitives/PrimitiveView";
import { TextView } from "../primitives/text/TextView";
import { remembered } from "../remembered";
import { fillsNode, strokesNode, textLabels } from "./decorationNodes";

export interface DecorationSteps {
  readonly behind: readonly Step[];
  readonly inFront: readonly Step[];
}

export const decorationStep = (draw: Draw, projection: Projection): Step => ({
  ...draw,
  projection,
  pass: Pass.everything,
});

/** Keeps one block's decorations on the GPU, and redoes them only when they are another object. */
export class DecorationPainter {
  private readonly fills = new MeshView();
  private readonly lines: LinesView[] = [];
  private readonly text = new TextView();
  private readonly remember = remembered<DecorationSteps>();

  steps(decoration: Decoration, pixels: Staged, screen: Screen): DecorationSteps {
    return this.remember([decoration, pixels, screen.ratio, screen.atlas.generation], () =>
      this.build(decoration, pixels, screen),
    );
  }

  dispose(): void {
    for (const view of [this.fills, ...this.lines, this.text]) view.dispose();
  }

  private build(
    { fills, behind, inFront, texts, sector, scissor }: Decoration,
    pixels: Staged,
    screen: Screen,
  ): DecorationSteps {
    const cut = scissor ? { ...pixels, scissor } : pixels;
    const lines = [...behind, ...inFront].map((strokes, i) => {
      const view = this.lines[i] ?? new LinesView(false);
      this.lines[i] = view;
      return decorationStep(view.draw(strokesNode(strokes, screen.ratio), pixels), cut);
    });
    return {
      behind: [
        decorationStep(this.fills.draw(fillsNode(fills), pixels), sector ? { ...cut, sector } : cut),
        ...lines.slice(0, behind.length),
      ],
      inFront: [
        ...lines.slice(behind.length),
        decorationStep(this.text.drawLabels(textLabels(texts), pixels, screen), pixels),
      ],
    };
  }
}
