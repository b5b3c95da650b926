// Moves the focused axis by keys, and sends keys to the program. Each press that is sent is followed by its release.
import type { AxisView } from "../axes/AxisView";
import { center, height, type Pixel } from "../axes/geometry";
import type { Held, KeyAction } from "../wire/protocol.generated";
import { modifiersOf, NO_MODIFIERS } from "./modifiers";

export interface KeyboardTarget {
  /** Returns the axis whose focus element this is. */
  axisOf(target: EventTarget | undefined): AxisView | undefined;
  /** Whether keys are the figure's while nothing on the page has the focus. */
  takesUnfocusedKeys(): boolean;
  /** Returns whether the program listens. */
  keyed(key: string, action: KeyAction, focused: AxisView | undefined, modifiers: Held): boolean;
  moved(axis: AxisView): void;
}

const STEP_PIXELS = 30;
const ZOOM_PER_PRESS = 0.8;
/** The view goes the arrow's way, so the picture is dragged against it. */
const ARROWS: Record<string, Pixel> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ZOOMS: Record<string, number> = { "+": ZOOM_PER_PRESS, "=": ZOOM_PER_PRESS, "-": 1 / ZOOM_PER_PRESS };

export class Keyboard {
  /** By the physical key, since Shift may change a key's name before it comes up. */
  private readonly down = new Map<string, { key: string; focused: AxisView | undefined }>();

  constructor(
    private readonly target: KeyboardTarget,
    signal: AbortSignal,
  ) {
    addEventListener("keydown", (event) => this.press(event), { signal });
    addEventListener("keyup", (event) => this.release(event.code, modifiersOf(event)), { signal });
    addEventListener("blur", () => this.releaseAll(), { signal });
  }

  private press(event: KeyboardEvent): void {
    const origin = event.composedPath()[0];
    const focused = this.target.axisOf(origin);
    if (!focused && !(origin === document.body && this.target.takesUnfocusedKeys())) return;
    const { key, code, repeat } = event;
    if (this.target.keyed(key, repeat ? "REPEAT" : "DOWN", focused, modifiersOf(event))) {
      if (!repeat) this.down.set(code, { key, focused });
      if (key === " " || key in ARROWS) event.preventDefault();
    }
    if (!focused || event.ctrlKey || event.metaKey || event.altKey || !navigate(focused, key, event.shiftKey)) return;
    event.preventDefault();
    this.target.moved(focused);
  }

  private release(code: string, modifiers: Held): void {
    const press = this.down.get(code);
    this.down.delete(code);
    if (press) this.target.keyed(press.key, "UP", press.focused, modifiers);
  }

  private releaseAll(): void {
    for (const code of this.down.keys()) this.release(code, NO_MODIFIERS);
  }
}

function navigate(axis: AxisView, key: string, shift: boolean): boolean {
  const { box, body } = axis.node;
  const [arrow, factor] = [ARROWS[key], ZOOMS[key]];
  // Above the center, so that an axis which turns about its center does so.
  const from = { x: center(box).x, y: center(box).y + height(box) / 4 };
  if (arrow) axis.drag(from, { x: from.x + STEP_PIXELS * arrow.x, y: from.y + STEP_PIXELS * arrow.y }, shift);
  else if (factor && body.gestures.zoom !== "OFF") axis.zoom(center(box), factor);
  else if ((key === "0" || key === "Home") && body.gestures.reset) axis.reset();
  else return false;
  return true;
}
