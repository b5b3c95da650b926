// Draws widgets into the toolbar's PNG. They are HTML and not on the canvas, so they are drawn again here.
import type { WidgetView } from "./WidgetView";

/** As in `widgets.css`. */
const THUMB = 16;
const TRACK = 4;

/** Draws widgets in the figure's own pixels, from its top left. */
export class WidgetPainter {
  private readonly origin: DOMRect;
  /** The page may have scaled the figure. */
  private readonly zoom: number;
  private colors = { rule: "", accent: "", field: "" };

  constructor(
    private readonly context: CanvasRenderingContext2D,
    canvas: HTMLCanvasElement,
    ratio: number,
  ) {
    this.origin = canvas.getBoundingClientRect();
    this.zoom = (this.origin.width * ratio) / canvas.width;
  }

  paint({ element: widget, control }: WidgetView): void {
    const style = getComputedStyle(widget);
    const token = (name: string) => style.getPropertyValue(`--${name}`).replace(/currentColor/i, style.color);
    this.colors = {
      rule: token("rule"),
      accent: token("accent"),
      field: style.colorScheme === "dark" ? "#3b3b3b" : "white",
    };
    this.context.font = `${style.fontSize} ${style.fontFamily}`;
    control.paint(this);
    for (const text of widget.querySelectorAll(".label, output")) {
      const box = this.boxOf(text);
      this.write(text.textContent, box.x, box, style.color);
    }
  }

  field(element: Element): void {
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
    if (element instanceof HTMLInputElement) {
      const shade = element.value ? color : getComputedStyle(element, "::placeholder").color;
      this.write(element.value || element.placeholder, box.x + padding, box, shade);
    }
    if (element instanceof HTMLSelectElement)
      this.write(element.selectedOptions[0]?.text ?? "", box.x + padding + 4, box, color);
    this.context.restore();
    if (element instanceof HTMLSelectElement)
      this.stroke(`M${box.right - 14} ${box.y + box.height / 2 - 2}l4 4 4-4`, 2, color);
  }

  slider(track: Element): void {
    const { rule, accent } = this.colors;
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

  toggle(input: HTMLInputElement): void {
    const box = this.boxOf(input);
    const side = box.height;
    this.fill(box, side / 2, getComputedStyle(input).backgroundColor);
    const knob = new DOMRect(input.checked ? box.right - side : box.x, box.y, side, side);
    this.fill(inset(knob, 0.1 * side), side / 2, "white");
  }

  /** Browsers draw this one themselves, in colors that no style tells. */
  checkbox(input: HTMLInputElement): void {
    const { accent, field } = this.colors;
    const box = this.boxOf(input);
    const unit = box.width / 10;
    this.fill(box, 2, input.checked ? accent : "#767676");
    const tick = `M${box.x + 2 * unit} ${box.y + 5 * unit}l${2 * unit} ${2 * unit} ${4 * unit} ${-5 * unit}`;
    if (input.checked) this.stroke(tick, 1.6 * unit, field);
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
