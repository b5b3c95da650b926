import type { AxisView } from "../axes/AxisView";
import { html, placeAt } from "../element/dom";
import type { Blocks } from "../figure/Blocks";
import { ResourceMap } from "../figure/ResourceMap";
import type { Scene } from "../wire/protocol.generated";
import { describeAxis } from "./description";

/** An invisible element over each axis, which takes the keyboard's focus and tells screen readers what is there. */
export class FocusTargets {
  readonly element = html("div");
  private readonly targets = new ResourceMap<HTMLElement>((focus) => focus.remove());
  private readonly axes = new WeakMap<EventTarget, AxisView>();
  private readonly focusOf = new WeakMap<AxisView, HTMLElement>();

  update(scene: Scene, { axes, limits }: Blocks): void {
    this.targets.keepFor(scene.blocks);
    for (const [id, axis] of axes) {
      const focus = this.targets.obtain(id, axis.node.kind, () => this.create());
      placeAt(focus, axis.node.box, scene.size.height);
      const description = describeAxis(axis, limits, scene);
      if (focus.ariaLabel !== description) focus.ariaLabel = description;
      this.axes.set(focus, axis);
      this.focusOf.set(axis, focus);
    }
  }

  /** Gives an axis the focus without the ring, as suits a pointer. */
  pointAt(axis: AxisView): void {
    const focus = this.focusOf.get(axis);
    focus?.classList.add("pointed-at");
    focus?.focus({ preventScroll: true });
  }

  axisOf(target: EventTarget | undefined): AxisView | undefined {
    return target && this.axes.get(target);
  }

  private create(): HTMLElement {
    const focus = html("div", { className: "axis", role: "img", tabIndex: 0 });
    focus.onblur = () => focus.classList.remove("pointed-at");
    return this.element.appendChild(focus);
  }
}
