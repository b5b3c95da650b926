import { between, clamp, distance, type Pixel } from "../axes/geometry";
import type { AxisView } from "../blocks/AxisView";
import type { Rect } from "../wire/protocol.generated";

export interface GestureTarget {
  pixelOf(event: MouseEvent): Pixel;
  axisAt(pixel: Pixel): AxisView | undefined;
  /** An axis's view has changed. */
  moved(): void;
  clicked(at: Pixel): void;
  /** The pointer has moved with no button down, or has left. */
  hovered(at: Pixel | undefined): void;
  isOverLegend(pixel: Pixel): boolean;
  legendClicked(at: Pixel, button: number): void;
  /** Shows or hides the box that is being marked. */
  mark(box: Rect | undefined): void;
}

interface Press {
  readonly axis: AxisView;
  readonly start: Pixel;
  readonly alternate: boolean;
  readonly marksBox: boolean;
  /** Where each pointer was when it last had an effect. */
  readonly pointers: Map<number, Pixel>;
  dragging: boolean;
}

/** A pointer that strays no further than this has clicked. */
const CLICK_SLACK = 4;
const ZOOM_PER_NOTCH = 0.9;
/** Wheel units per notch, by `deltaMode`: pixels, lines, pages. */
const NOTCH = [100, 3, 1];

/** Turns mouse, pen and touch input into changes of view. Nothing here waits for the network. */
export class Gestures {
  private press: Press | undefined;

  constructor(
    private readonly surface: HTMLElement,
    private readonly target: GestureTarget,
  ) {
    surface.addEventListener("pointerdown", (event) => this.down(event));
    surface.addEventListener("pointermove", (event) => this.move(event));
    surface.addEventListener("pointerleave", () => target.hovered(undefined));
    surface.addEventListener("pointerup", (event) => this.up(event, true));
    surface.addEventListener("pointercancel", (event) => this.up(event, false));
    surface.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    surface.addEventListener(
      "contextmenu",
      (event) => target.isOverLegend(target.pixelOf(event)) && event.preventDefault(),
    );
    surface.addEventListener("dblclick", (event) => this.reset(event));
  }

  get isActive(): boolean {
    return this.press !== undefined;
  }

  private down(event: PointerEvent): void {
    const start = this.target.pixelOf(event);
    if (this.target.isOverLegend(start)) {
      this.target.legendClicked(start, event.button);
      return;
    }
    const axis = this.target.axisAt(start);
    // The right button is left to the browser's menu.
    if (!axis || event.button > 1) return;
    const marksBox = event.shiftKey && axis.markedBox(start, start) !== undefined;
    this.press ??= {
      axis,
      start,
      alternate: event.shiftKey || event.button === 1,
      marksBox,
      pointers: new Map(),
      dragging: false,
    };
    this.press.pointers.set(event.pointerId, start);
    this.press.dragging ||= this.press.pointers.size > 1;
    this.surface.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    const { press } = this;
    const from = press?.pointers.get(event.pointerId);
    const to = this.target.pixelOf(event);
    this.surface.style.cursor = !press && this.target.isOverLegend(to) ? "pointer" : "";
    if (!press) this.target.hovered(to);
    if (!press || !from) return;
    press.dragging ||= distance(press.start, to) > CLICK_SLACK;
    if (!press.dragging) return;
    press.pointers.set(event.pointerId, to);
    if (press.marksBox) {
      this.target.mark(press.axis.markedBox(press.start, to));
      return;
    }
    const other = [...press.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      press.axis.drag(between(from, other), between(to, other), true);
      const factor = Math.max(1, distance(from, other)) / Math.max(1, distance(to, other));
      if (press.axis.node.body.gestures.zoom !== "OFF") press.axis.zoom(between(to, other), factor);
    } else {
      press.axis.drag(from, to, press.alternate);
    }
    this.target.moved();
  }

  private up(event: PointerEvent, completed: boolean): void {
    const { press } = this;
    if (!press?.pointers.delete(event.pointerId) || press.pointers.size > 0) return;
    this.press = undefined;
    this.target.mark(undefined);
    if (press.dragging) {
      const box = completed && press.marksBox && press.axis.markedBox(press.start, this.target.pixelOf(event));
      if (box) press.axis.zoomToBox(box);
      this.target.moved();
    } else if (completed && event.button === 0) {
      this.target.clicked(press.start);
    }
  }

  private wheel(event: WheelEvent): void {
    const at = this.target.pixelOf(event);
    const axis = this.target.axisAt(at);
    if (!axis || event.deltaY === 0 || axis.node.body.gestures.zoom === "OFF") return;
    event.preventDefault();
    // A pinch on a touchpad arrives as a wheel with Ctrl, in far smaller steps.
    const notches = ((event.ctrlKey ? 8 : 1) * event.deltaY) / (NOTCH[event.deltaMode] ?? 1);
    axis.zoom(at, ZOOM_PER_NOTCH ** -clamp(notches, -50, 50));
    this.target.moved();
  }

  private reset(event: MouseEvent): void {
    const at = this.target.pixelOf(event);
    const axis = this.target.axisAt(at);
    if (!axis?.node.body.gestures.reset || this.target.isOverLegend(at)) return;
    axis.reset();
    this.target.moved();
  }
}
