import type { Decoration, Surroundings } from "../axes/Decoration";
import { decoratePanel } from "../axes/flatDecoration";
import { corners } from "../axes/geometry";
import type { Staged } from "../axes/staging";
import type { HiddenPlots } from "../blocks/HiddenPlots";
import type { Step } from "../gl/Draw";
import { MeshView } from "../primitives/mesh/MeshView";
import type { PrimitiveView, Screen } from "../primitives/PrimitiveView";
import { createView } from "../primitives/views";
import { remembered } from "../remembered";
import type { MeshNode, PanelNode, Primitive } from "../wire/protocol.generated";
import { DecorationPainter, decorationStep } from "./DecorationPainter";
import { fillsNode } from "./decorationNodes";
import { Keyed } from "./Keyed";

/** Keeps a label, a box, a legend or a colorbar on the GPU. */
export class PanelPainter {
  private readonly decorations = new DecorationPainter();
  private readonly shapes = new Keyed<PrimitiveView<Primitive>>((view) => view.dispose());
  private readonly veils = new MeshView();
  private readonly rememberDecoration = remembered<Decoration>();
  private readonly rememberVeils = remembered<MeshNode>();

  steps(node: PanelNode, hidden: HiddenPlots, around: Surroundings, pixels: Staged, screen: Screen): Step[] {
    const decoration = this.rememberDecoration([node, around.figure], () => decoratePanel(node, around));
    const { behind, inFront } = this.decorations.steps(decoration, pixels, screen);
    this.shapes.keepFor(Object.fromEntries(node.shapes.entries()));
    const shapes = node.shapes.map((shape, i) =>
      this.shapes.obtain(String(i), shape.kind, () => createView(shape.kind)).draw(shape, pixels, screen),
    );
    const veils = this.rememberVeils([node, hidden.ids], () =>
      fillsNode(
        node.entries
          .filter((entry) => hidden.hides(entry))
          .map(({ area, veil }) => ({ corners: corners(area), color: veil })),
      ),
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
