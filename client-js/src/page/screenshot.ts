// Makes the toolbar's PNG from the canvas and the widgets above it.
import { height, rectOf, width } from "../axes/geometry";
import type { RenderSurface } from "../gl/RenderSurface";
import { newContext2d } from "../text/fonts";
import { WidgetPainter } from "../widgets/WidgetPainter";
import type { Widgets } from "../widgets/Widgets";
import type { Rect, Scene } from "../wire/protocol.generated";

/**
 * Returns a figure and its widgets on a new canvas. The canvas has to have been drawn in this task.
 *
 * @param saved the part that a saved page shows, which takes in the controls that a bake adds below the canvas
 */
export function screenshot(
  { canvas, ratio }: RenderSurface,
  widgets: Widgets,
  { size, look }: Scene,
  saved: Rect | undefined,
): HTMLCanvasElement {
  const area = saved ?? rectOf(size);
  const [left, top] = [Math.round(area.left * ratio), Math.round((size.height - area.top) * ratio)];
  const dots = saved
    ? { width: Math.round(width(area) * ratio), height: Math.round(height(area) * ratio) }
    : { width: canvas.width, height: canvas.height };
  const [picture, layer] = [newContext2d(), newContext2d()];
  for (const context of [picture, layer]) Object.assign(context.canvas, dots);
  picture.fillStyle = look.background;
  picture.fillRect(0, 0, dots.width, dots.height);
  picture.clearRect(-left, -top, canvas.width, canvas.height);
  picture.drawImage(canvas, -left, -top);
  layer.textRendering = "geometricPrecision";
  const painter = new WidgetPainter(layer, canvas, ratio);
  // A disabled widget fades as a whole, so it is drawn on a layer of its own first.
  for (const widget of widgets.named.values()) {
    layer.resetTransform();
    layer.clearRect(0, 0, dots.width, dots.height);
    layer.setTransform(ratio, 0, 0, ratio, -left, -top);
    painter.paint(widget);
    picture.globalAlpha = Number(getComputedStyle(widget.element).opacity);
    picture.drawImage(layer.canvas, 0, 0);
  }
  return picture.canvas;
}
