// Shows the tooltip beside an element, and marks that element.
import type { AxisView } from "../axes/AxisView";
import { clamp, contains, type Pixel } from "../axes/geometry";
import { pixelOf } from "../axes/pixelMapping";
import { drawing, html, setText } from "../element/dom";
import type { PickedElement } from "../figure/Picker";
import type { Dimensions } from "../wire/protocol.generated";

const RING = 6;
const GAP = 12;

/** Returns the text for an element of which the program says nothing itself. */
export function tooltipText(found: PickedElement, axis: AxisView): string {
  const { layer, view, projection } = found.source;
  const { position, lines } = view.reading(layer.primitive, found, projection);
  return [layer.about.label, ...axis.coordinateLines(position, projection), ...lines].filter(Boolean).join("\n");
}

export class Tooltip {
  private readonly text = html("div", { className: "tooltip", role: "tooltip" });
  private readonly mark = drawing("");
  readonly element = html("div", { className: "inspector", hidden: true }, this.mark, this.text);

  constructor() {
    this.element.part.add("overlay");
  }

  hide(): void {
    this.element.hidden = true;
  }

  show(text: string, found: PickedElement, pointer: Pixel, figure: Dimensions): void {
    const { layer, view, projection } = found.source;
    const flipped = ({ x, y }: Pixel) => ({ x, y: figure.height - y });
    const own = pixelOf(projection, found.position);
    const isInView = contains(projection.scissor, own);
    const at = flipped(isInView ? own : pointer);
    const corners = view
      .outline?.(layer.primitive, found.index, projection)
      .map((corner) => flipped(pixelOf(projection, corner)));
    const ring = isInView
      ? `M${at.x - RING} ${at.y}a${RING} ${RING} 0 1 0 ${2 * RING} 0a${RING} ${RING} 0 1 0 ${-2 * RING} 0`
      : "";
    const outline = corners?.every(({ x, y }) => Number.isFinite(x + y))
      ? `M${corners.map(({ x, y }) => `${x} ${y}`).join("L")}Z`
      : ring;
    const { left, right, top, bottom } = projection.scissor;
    this.mark.firstElementChild?.setAttribute("d", outline);
    this.mark.style.clipPath = `inset(${figure.height - top}px ${figure.width - right}px ${bottom}px ${left}px)`;
    setText(this.text, text);
    this.element.hidden = false;

    // Above the point, but toward the middle in the figure's outer quarters.
    const [across, down] = [at.x / figure.width, at.y / figure.height];
    const side = across < 0.25 ? { x: 1, y: 0 } : across > 0.75 ? { x: -1, y: 0 } : { x: 0, y: down < 0.25 ? 1 : -1 };
    const start = (middle: number, way: number, size: number, room: number) =>
      `${Math.round(clamp(middle + way * (GAP + size / 2) - size / 2, 0, room - size))}px`;
    this.text.style.left = "0";
    Object.assign(this.text.style, {
      left: start(at.x, side.x, this.text.offsetWidth, figure.width),
      top: start(at.y, side.y, this.text.offsetHeight, figure.height),
    });
  }
}
