import type { Decoration } from "../axes/Decoration";
import type { Projection, Sector } from "../axes/Projection";
import { type Draw, Pass, type Step } from "../gl/Draw";
import { LinesView } from "../primitives/lines/LinesView";
import { MeshView } from "../primitives/mesh/MeshView";
import type { Screen } from "../primitives/PrimitiveView";
import { TextView } from "../primitives/text/TextView";
import { fillsNode, strokesNode, textLabels } from "./decorationNodes";

export interface DecorationSteps {
  readonly behind: readonly Step[];
  readonly inFront: readonly Step[];
}

/** Keeps one block's decorations on the GPU, and redoes them only when they are another object. */
export class DecorationPainter {
  private readonly fills = new MeshView();
  private readonly lines: LinesView[] = [];
  private readonly text = new TextView();
  private latest: { readonly key: readonly unknown[]; readonly steps: DecorationSteps } | undefined;

  steps(decoration: Decoration, pixels: Projection, sector: Sector | undefined, screen: Screen): DecorationSteps {
    const key = [decoration, pixels, screen.ratio, screen.atlas.generation];
    if (!this.latest || key.some((input, i) => input !== this.latest?.key[i])) {
      this.latest = { key, steps: this.build(decoration, pixels, sector, screen) };
    }
    return this.latest.steps;
  }

  dispose(): void {
    for (const view of [this.fills, ...this.lines, this.text]) view.dispose();
  }

  private build(
    decoration: Decoration,
    pixels: Projection,
    sector: Sector | undefined,
    screen: Screen,
  ): DecorationSteps {
    const step = (draw: Draw, projection = pixels): Step => ({
      ...draw,
      projection,
      pass: Pass.everything,
      isDecoration: true,
    });
    const lines = [...decoration.behind, ...decoration.inFront].map((strokes, i) => {
      const view = this.lines[i] ?? new LinesView();
      this.lines[i] = view;
      return step(view.draw(strokesNode(strokes, screen.ratio), pixels));
    });
    const fills = step(this.fills.draw(fillsNode(decoration.fills), pixels), sector ? { ...pixels, sector } : pixels);
    return {
      behind: [fills, ...lines.slice(0, decoration.behind.length)],
      inFront: [
        ...lines.slice(decoration.behind.length),
        step(this.text.drawLabels(textLabels(decoration.texts), pixels, screen)),
      ],
    };
  }
}
