import { height, width } from "../axes/geometry";
import type { Rect, SliderNode } from "../wire/protocol.generated";

/** Puts an HTML element over a box of the figure. */
export function placeAt(element: HTMLElement, box: Rect, figureHeight: number): void {
  Object.assign(element.style, {
    left: `${box.left}px`,
    top: `${figureHeight - box.top}px`,
    width: `${width(box)}px`,
    height: `${height(box)}px`,
  });
}

/** A slider as a real HTML control. */
export class SliderView {
  readonly element = document.createElement("div");
  private readonly label = document.createElement("span");
  private readonly input = document.createElement("input");
  private readonly readout = document.createElement("output");

  constructor(onMove: (step: number) => void) {
    this.element.className = "slider";
    this.input.type = "range";
    this.input.addEventListener("input", () => onMove(this.input.valueAsNumber));
    this.element.append(this.label, this.input, this.readout);
  }

  /** `isCurrent` says that the node knows of all this viewer's moves; an older one must not pull the thumb back. */
  update(node: SliderNode, figureHeight: number, isCurrent: boolean): void {
    placeAt(this.element, node.box, figureHeight);
    this.label.textContent = node.label;
    this.readout.textContent = node.readout;
    this.readout.style.minWidth = `${node.readoutWidth}px`;
    this.input.setAttribute("aria-label", node.label || "Slider");
    this.input.setAttribute("aria-valuetext", node.readout);
    const isNew = this.input.max === "";
    this.input.max = String(node.lastStep);
    if (isCurrent || isNew) this.input.valueAsNumber = node.step;
  }
}
