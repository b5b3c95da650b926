// The toolbar's PNG. Widgets are HTML above the canvas, so they are drawn again here, where the browser has put them.
import { height, rectOf, width } from "../axes/geometry";
import { newContext2d } from "../text/fonts";
import type { Rect, Scene } from "../wire/protocol.generated";

/** As in `widgets.css`. */
const THUMB = 16;
const TRACK = 4;

/** Draws widgets in the figure's own pixels, from its top left. */
class WidgetPainter {
  private readonly origin: DOMRect;
  /** The page may have scaled the figure. */
  private readonly zoom: number;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    canvas: HTMLCanvasElement,
    ratio: number,
  ) {
    this.origin = canvas.getBoundingClientRect();
    this.zoom = (this.origin.width * ratio) / canvas.width;
  }

  paint(widget: Element): void {
    const style = getComputedStyle(widget);
    const token = (name: string) => style.getPropertyValue(`--${name}`).replace(/currentColor/i, style.color);
    const [rule, accent] = [token("rule"), token("accent")];
    this.context.font = `${style.fontSize} ${style.fontFamily}`;
    for (const field of widget.querySelectorAll("select, button, [type=text]")) this.field(field);
    for (const track of widget.querySelectorAll(".track")) this.slider(track, rule, accent);
    for (const box of widget.querySelectorAll<HTMLInputElement>("[type=checkbox]"))
      if (box.role === "switch") this.toggle(box);
      else this.checkbox(box, accent, style.colorScheme === "dark" ? "#3b3b3b" : "white");
    for (const text of widget.querySelectorAll(".label, output")) {
      const box = this.boxOf(text);
      this.write(text.textContent, box.x, box, style.color);
    }
  }

  private field(element: Element): void {
    const box = this.boxOf(element);
    const { borderTopColor, borderTopLeftRadius, backgroundColor, paddingLeft, color } = getComputedStyle(element);
    const radius = Number.parseFloat(borderTopLeftRadius);
    this.fill(box, radius, borderTopColor);
    this.fill(inset(box, 1), radius - 1, backgroundColor);
    const padding = 1 + Number.parseFloat(paddingLeft);
    this.context.save();
    this.context.beginPath();
    this.context.rect(box.x, box.y, box.width - (element instanceof HTMLSelectElement ? 18 : padding), box.height);
    this.context.clip();
    if (element instanceof HTMLInputElement)
      this.write(
        element.value || element.placeholder,
        box.x + padding,
        box,
        element.value ? color : getComputedStyle(element, "::placeholder").color,
      );
    if (element instanceof HTMLSelectElement)
      this.write(element.selectedOptions[0]?.text ?? "", box.x + padding + 4, box, color);
    this.context.restore();
    if (element instanceof HTMLSelectElement)
      this.stroke(`M${box.right - 14} ${box.y + box.height / 2 - 2}l4 4 4-4`, 2, color);
  }

  private slider(track: Element, rule: string, accent: string): void {
    const box = this.boxOf(track);
    const middle = box.y + box.height / 2;
    const thumbs = [...track.querySelectorAll("input")].map(
      ({ valueAsNumber, max }) => box.x + THUMB / 2 + (box.width - THUMB) * (valueAsNumber / Number(max) || 0),
    );
    const from = thumbs.length > 1 ? Math.min(...thumbs) : box.x;
    this.fill(new DOMRect(box.x, middle - TRACK / 2, box.width, TRACK), 0, rule);
    this.fill(new DOMRect(from, middle - TRACK / 2, Math.max(...thumbs) - from, TRACK), 0, accent);
    for (const x of thumbs) this.fill(new DOMRect(x - THUMB / 2, middle - THUMB / 2, THUMB, THUMB), THUMB / 2, accent);
  }

  private toggle(input: HTMLInputElement): void {
    const box = this.boxOf(input);
    const side = box.height;
    this.fill(box, side / 2, getComputedStyle(input).backgroundColor);
    this.fill(
      inset(new DOMRect(input.checked ? box.right - side : box.x, box.y, side, side), 0.1 * side),
      side / 2,
      "white",
    );
  }

  /** Browsers draw this one themselves, in colors that no style tells. */
  private checkbox(input: HTMLInputElement, accent: string, field: string): void {
    const box = this.boxOf(input);
    const unit = box.width / 10;
    this.fill(box, 2, input.checked ? accent : "#767676");
    if (input.checked)
      this.stroke(
        `M${box.x + 2 * unit} ${box.y + 5 * unit}l${2 * unit} ${2 * unit} ${4 * unit} ${-5 * unit}`,
        1.6 * unit,
        field,
      );
    else this.fill(inset(box, 1), 1, field);
  }

  /** Browsers put boxes on whole pixels. */
  private boxOf(element: Element): DOMRect {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const across = (x: number) => Math.round((x - this.origin.left) / this.zoom);
    const down = (y: number) => Math.round((y - this.origin.top) / this.zoom);
    return new DOMRect(across(left), down(top), across(right) - across(left), down(bottom) - down(top));
  }

  private fill({ x, y, width, height }: DOMRect, radius: number, color: string): void {
    this.context.fillStyle = color;
    this.context.beginPath();
    this.context.roundRect(x, y, width, height, Math.max(0, radius));
    this.context.fill();
  }

  private stroke(path: string, lineWidth: number, strokeStyle: string): void {
    Object.assign(this.context, { lineWidth, strokeStyle }).stroke(new Path2D(path));
  }

  private write(text: string, x: number, line: DOMRect, color: string): void {
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = this.context.measureText(text);
    this.context.fillStyle = color;
    this.context.fillText(text, x, Math.round(line.y + (line.height + ascent - descent) / 2));
  }
}

const inset = ({ x, y, width, height }: DOMRect, by: number): DOMRect =>
  new DOMRect(x + by, y + by, width - 2 * by, height - 2 * by);

/**
 * Returns a figure and its widgets as a data URL. The canvas has to have been drawn in this task.
 *
 * @param saved the part that a saved page shows, which takes in the controls that a bake adds below the canvas
 */
export function screenshot(
  canvas: HTMLCanvasElement,
  ratio: number,
  widgets: Element,
  { size, look }: Scene,
  saved: Rect | undefined,
): string {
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
  for (const widget of widgets.children) {
    layer.resetTransform();
    layer.clearRect(0, 0, dots.width, dots.height);
    layer.setTransform(ratio, 0, 0, ratio, -left, -top);
    painter.paint(widget);
    picture.globalAlpha = Number(getComputedStyle(widget).opacity);
    picture.drawImage(layer.canvas, 0, 0);
  }
  return picture.canvas.toDataURL("image/png");
}
