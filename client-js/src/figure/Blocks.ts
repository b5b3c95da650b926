import type { Surroundings } from "../axes/Decoration";
import { contains, type Pixel } from "../axes/geometry";
import type { AxisNode, AxisView } from "../blocks/AxisView";
import { BoxAxisView } from "../blocks/BoxAxisView";
import { FlatAxisView } from "../blocks/FlatAxisView";
import { PolarAxisView } from "../blocks/PolarAxisView";
import { SliderView } from "../blocks/SliderView";
import type { WidgetInputs } from "../input/WidgetInputs";
import { advance } from "../text/fonts";
import type { Scene } from "../wire/protocol.generated";
import { Keyed } from "./Keyed";

/** The views of a scene's blocks. They outlive a reconnect, and with them each viewer's zoom. */
export class Blocks {
  /** Back to front. */
  axes = new Map<string, AxisView>();
  private readonly axisViews = new Keyed<AxisView>(() => {});
  private readonly sliders = new Keyed<SliderView>((slider) => slider.element.remove());

  constructor(
    private readonly container: HTMLElement,
    private readonly inputs: WidgetInputs,
  ) {}

  update(scene: Scene): void {
    this.axisViews.keepFor(scene.blocks);
    this.sliders.keepFor(scene.blocks);
    this.axes = new Map();
    const around = { figure: scene.size, advance };
    // After an error the scene is an old one, and knows nothing of later moves.
    const isCurrent = this.inputs.areAllHandled() && scene.error === undefined;
    for (const id of scene.order) {
      const node = scene.blocks[id];
      if (node?.kind === "SliderNode") {
        this.sliders.obtain(id, node.kind, () => this.createSlider(id)).update(node, scene.size.height, isCurrent);
      } else if (node) {
        const axis = this.axisViews.obtain(id, node.kind, () => createAxis(node, around));
        axis.update(node, around);
        this.axes.set(id, axis);
      }
    }
  }

  axisAt(pixel: Pixel): AxisView | undefined {
    return [...this.axes.values()].findLast((axis) => contains(axis.node.box, pixel));
  }

  private createSlider(id: string): SliderView {
    const slider = new SliderView((step) => this.inputs.move(id, step));
    this.container.append(slider.element);
    return slider;
  }
}

function createAxis(node: AxisNode, around: Surroundings): AxisView {
  switch (node.kind) {
    case "FlatAxisNode":
      return new FlatAxisView(node, around);
    case "BoxAxisNode":
      return new BoxAxisView(node, around);
    case "PolarAxisNode":
      return new PolarAxisView(node, around);
  }
}
