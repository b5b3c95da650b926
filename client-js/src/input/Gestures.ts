// Tells clicks, drags, pinches and wheel turns apart. Nothing here waits for the network.
import type { AxisView } from "../axes/AxisView";
import { between, clamp, distance, type Pixel } from "../axes/geometry";
import type { Held } from "../wire/protocol.generated";
import { modifiersOf, RIGHT_BUTTON } from "./modifiers";

/** What one drag does. */
export interface Drag {
  move(from: Pixel, to: Pixel, modifiers: Held): void;
  /** A drag is not completed if the browser or a second finger broke it off. */
  end(at: Pixel, modifiers: Held, completed: boolean): void;
}

export interface GestureTarget {
  pixelOf(event: MouseEvent): Pixel;
  axisAt(pixel: Pixel): AxisView | undefined;
  isOverLegend(pixel: Pixel): boolean;
  legendClicked(at: Pixel, button: number): void;
  pressed(axis: AxisView): void;
  beginDrag(axis: AxisView, start: Pixel, modifiers: Held): Drag;
  /** An axis's view has changed. */
  moved(axis: AxisView): void;
  /** Returns whether the program listens for that on an element there. */
  clicked(at: Pixel, modifiers: Held, action: "CLICK" | "DOUBLE_CLICK"): boolean;
  listensForClicks(at: Pixel): boolean;
  /** The pointer has moved with no button down, or has left. */
  hovered(at: Pixel | undefined, modifiers: Held): void;
}

interface Press {
  readonly axis: AxisView;
  readonly start: Pixel;
  readonly modifiers: Held;
  /** Where each pointer was when it last had an effect. */
  readonly pointers: Map<number, Pixel>;
  drag?: Drag;
  pinched?: boolean;
}

/** A pointer that strays no further than this has clicked. */
const CLICK_SLACK = 4;
const DOUBLE_TAP = { ms: 400, pixels: 24 };
const ZOOM_PER_NOTCH = 0.9;
/** Wheel units per notch, by `deltaMode`: pixels, lines, pages. */
const NOTCH = [100, 3, 1];

export class Gestures {
  private press: Press | undefined;
  private lastTap: { at: Pixel; time: number } | undefined;
  private isTouch = false;

  constructor(
    private readonly surface: HTMLElement,
    private readonly target: GestureTarget,
  ) {
    surface.addEventListener("pointerdown", (event) => this.down(event));
    surface.addEventListener("pointermove", (event) => this.move(event));
    surface.addEventListener("pointerup", (event) => this.up(event, true));
    surface.addEventListener("pointercancel", (event) => this.up(event, false));
    // Lifting a finger counts as leaving, but the tooltip of what it tapped has to stay.
    surface.addEventListener(
      "pointerleave",
      (event) => event.pointerType !== "touch" && target.hovered(undefined, modifiersOf(event)),
    );
    surface.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    // By default, a press on the canvas would take the focus from the axis.
    surface.addEventListener("mousedown", (event) => target.axisAt(target.pixelOf(event)) && event.preventDefault());
    surface.addEventListener("contextmenu", (event) => {
      const at = target.pixelOf(event);
      if (target.isOverLegend(at) || target.listensForClicks(at)) event.preventDefault();
      else this.up(event as PointerEvent, false);
    });
    surface.addEventListener("dblclick", (event) => this.isTouch || this.doubleClick(event));
  }

  get isActive(): boolean {
    return this.press !== undefined;
  }

  private down(event: PointerEvent): void {
    const start = this.target.pixelOf(event);
    this.isTouch = event.pointerType === "touch";
    if (this.target.isOverLegend(start)) {
      this.target.legendClicked(start, event.button);
      return;
    }
    const axis = this.target.axisAt(start);
    if (!axis || event.button > RIGHT_BUTTON) return;
    // A release can get lost, as behind the browser's menu.
    if (event.isPrimary) this.breakOff(event);
    if (event.isPrimary || !this.press)
      this.press = { axis, start, modifiers: modifiersOf(event, event.button), pointers: new Map() };
    if (this.press.pointers.size > 0) {
      this.breakOff(event);
      this.press.pinched = true;
    }
    this.press.pointers.set(event.pointerId, start);
    this.surface.setPointerCapture(event.pointerId);
    this.target.pressed(axis);
  }

  private move(event: PointerEvent): void {
    const { press } = this;
    const from = press?.pointers.get(event.pointerId);
    const to = this.target.pixelOf(event);
    if (!press) this.target.hovered(to, modifiersOf(event));
    if (!press || !from || press.modifiers.button === RIGHT_BUTTON) return;
    if (!press.drag && !press.pinched && distance(press.start, to) <= CLICK_SLACK) return;
    press.pointers.set(event.pointerId, to);
    if (!press.pinched) {
      press.drag ??= this.target.beginDrag(press.axis, press.start, press.modifiers);
      press.drag.move(from, to, modifiersOf(event, press.modifiers.button));
      return;
    }
    const other = [...press.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return;
    press.axis.drag(between(from, other), between(to, other), true);
    const factor = Math.max(1, distance(from, other)) / Math.max(1, distance(to, other));
    if (press.axis.node.body.gestures.zoom !== "OFF") press.axis.zoom(between(to, other), factor);
    this.target.moved(press.axis);
  }

  private up(event: PointerEvent, completed: boolean): void {
    const { press } = this;
    const last = press?.pointers.get(event.pointerId);
    if (!press || !last || !press.pointers.delete(event.pointerId) || press.pointers.size > 0) return;
    this.press = undefined;
    const modifiers = modifiersOf(event, press.modifiers.button);
    const at = completed ? this.target.pixelOf(event) : last;
    if (press.drag) press.drag.end(at, modifiers, completed);
    else if (press.pinched) this.target.moved(press.axis);
    else if (completed) this.click(event, press.start, modifiers);
    if (completed && !(this.isTouch && (press.drag || press.pinched))) this.target.hovered(at, modifiersOf(event));
  }

  private breakOff(event: PointerEvent): void {
    const { press } = this;
    press?.drag?.end([...press.pointers.values()][0] ?? press.start, modifiersOf(event, press.modifiers.button), false);
    if (press) press.drag = undefined;
  }

  private click(event: PointerEvent, at: Pixel, modifiers: Held): void {
    this.target.clicked(at, modifiers, "CLICK");
    const before = this.lastTap;
    const isSecond =
      before && event.timeStamp - before.time < DOUBLE_TAP.ms && distance(before.at, at) < DOUBLE_TAP.pixels;
    this.lastTap = this.isTouch && !isSecond ? { at, time: event.timeStamp } : undefined;
    if (this.isTouch && isSecond) this.doubleClick(event);
  }

  private doubleClick(event: MouseEvent): void {
    const at = this.target.pixelOf(event);
    const axis = this.target.axisAt(at);
    if (!axis || this.target.isOverLegend(at)) return;
    const isHandled = this.target.clicked(at, modifiersOf(event, 0), "DOUBLE_CLICK");
    if (isHandled || !axis.node.body.gestures.reset) return;
    axis.reset();
    this.target.moved(axis);
  }

  private wheel(event: WheelEvent): void {
    const at = this.target.pixelOf(event);
    const axis = this.target.axisAt(at);
    if (!axis || event.deltaY === 0 || axis.node.body.gestures.zoom === "OFF") return;
    event.preventDefault();
    // A pinch on a touchpad arrives as a wheel with Ctrl, in far smaller steps.
    const notches = ((event.ctrlKey ? 8 : 1) * event.deltaY) / (NOTCH[event.deltaMode] ?? 1);
    axis.zoom(at, ZOOM_PER_NOTCH ** -clamp(notches, -50, 50));
    this.target.moved(axis);
  }
}
