import { type Decoration, decoratePanel } from "../axes/Decoration";
import { corners } from "../axes/geometry";
import type { PlotProjection } from "../axes/PlotProjection";
import type { DrawStep } from "../gl/Draw";
import { memoize } from "../memoize";
import { MeshView } from "../primitives/mesh/MeshView";
import type { DrawContext, PrimitiveView } from "../primitives/PrimitiveView";
import { createView } from "../primitives/views";
import type { Dimensions, LegendEntry, MeshNode, PanelNode, Primitive } from "../wire/protocol.generated";
import { DecorationPainter, decorationStep } from "./DecorationPainter";
import { fillsNode } from "./decorationNodes";
import type { HiddenPlots } from "./HiddenPlots";
import { ResourceMap } from "./ResourceMap";

/** Keeps a label, a box, a legend or a colorbar on the GPU. */
export class PanelPainter {
  private readonly decorations = new DecorationPainter();
  private readonly shapes = new ResourceMap<PrimitiveView<Primitive>>((view) => view.dispose());
  private readonly veils = new MeshView();
  private readonly cachedDecoration = memoize<Decoration>();
  private readonly cachedVeils = memoize<MeshNode>();

  steps(
    node: PanelNode,
    hidden: HiddenPlots,
    figure: Dimensions,
    pixels: PlotProjection,
    context: DrawContext,
  ): DrawStep[] {
    const decoration = this.cachedDecoration([node, figure], () => decoratePanel(node, figure));
    const { behind, inFront } = this.decorations.steps(decoration, pixels, context);
    this.shapes.keepFor(Object.fromEntries(node.shapes.entries()));
    const shapes = node.shapes.map((shape, i) =>
      this.shapes.obtain(String(i), shape.kind, () => createView(shape.kind)).draw(shape, pixels, context),
    );
    const veilOf = ({ area, veil }: LegendEntry) => ({ corners: corners(area), color: veil });
    const veils = this.cachedVeils([node, hidden.ids], () =>
      fillsNode(node.entries.filter((entry) => hidden.hides(entry)).map(veilOf)),
    );
    return [
      ...behind,
      ...shapes.map((draw) => decorationStep(draw, pixels)),
      ...inFront,
      decorationStep(this.veils.draw(veils, pixels), pixels),
    ];
  }

  dispose(): void {
    this.decorations.dispose();
    this.shapes.keepFor({});
    this.veils.dispose();
  }
}
