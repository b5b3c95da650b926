import { between, boundsOf, clamp, distance, type Pixel } from "../axes/geometry";
import type { AxisView } from "../blocks/AxisView";
import type { Rect } from "../wire/protocol.generated";

export interface GestureTarget {
  pixelOf(event: MouseEvent): Pixel;
  axisAt(pixel: Pixel): AxisView | undefined;
  /** An axis's view has changed. */
  moved(): void;
  clicked(axis: AxisView, at: Pixel): void;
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
    surface.addEventListener("pointerup", (event) => this.up(event, true));
    surface.addEventListener("pointercancel", (event) => this.up(event, false));
    surface.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    surface.addEventListener("dblclick", (event) => this.reset(event));
  }

  get isActive(): boolean {
    return this.press !== undefined;
  }

  private down(event: PointerEvent): void {
    const start = this.target.pixelOf(event);
    const axis = this.target.axisAt(start);
    // The right button is left to the browser's menu.
    if (!axis || event.button > 1) return;
    const marksBox = event.shiftKey && axis.zoomsToBox();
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
    if (!press || !from) return;
    const to = this.target.pixelOf(event);
    press.dragging ||= distance(press.start, to) > CLICK_SLACK;
    if (!press.dragging) return;
    press.pointers.set(event.pointerId, to);
    if (press.marksBox) {
      const { left, right, bottom, top } = press.axis.node.box;
      this.target.mark(boundsOf([press.start, { x: clamp(to.x, left, right), y: clamp(to.y, bottom, top) }]));
      return;
    }
    const other = [...press.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      press.axis.drag(between(from, other), between(to, other), true);
      press.axis.zoom(between(to, other), Math.max(1, distance(from, other)) / Math.max(1, distance(to, other)));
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
      if (completed && press.marksBox) press.axis.zoomToBox(press.start, this.target.pixelOf(event));
      this.target.moved();
    } else if (completed && event.button === 0) {
      this.target.clicked(press.axis, press.start);
    }
  }

  private wheel(event: WheelEvent): void {
    const at = this.target.pixelOf(event);
    const axis = this.target.axisAt(at);
    if (!axis || event.deltaY === 0) return;
    event.preventDefault();
    // A pinch on a touchpad arrives as a wheel with Ctrl, in far smaller steps.
    const notches = ((event.ctrlKey ? 8 : 1) * event.deltaY) / (NOTCH[event.deltaMode] ?? 1);
    axis.zoom(at, ZOOM_PER_NOTCH ** -clamp(notches, -50, 50));
    this.target.moved();
  }

  private reset(event: MouseEvent): void {
    this.target.axisAt(this.target.pixelOf(event))?.reset();
    this.target.moved();
  }
}
