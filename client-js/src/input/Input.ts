// Turns gestures and keys into changes of this viewer's view, and into events for the program.
import type { AxisView } from "../axes/AxisView";
import { center, type Pixel } from "../axes/geometry";
import { cameraPose } from "../axes/pixelMapping";
import { html, placeAt } from "../element/dom";
import type { Blocks } from "../figure/Blocks";
import type { Painter } from "../figure/Painter";
import type { PickedElement } from "../figure/Picker";
import { FocusTargets } from "../page/FocusTargets";
import type { PageEvents } from "../page/PageEvents";
import type { Toolbar } from "../page/Toolbar";
import type { Sharing } from "../sharing/Sharing";
import type { ClientMessage, Held, KeyAction, Rect, Scene, ViewState } from "../wire/protocol.generated";
import { chooseDrag, type DragHost, select } from "./drags";
import { type Drag, Gestures, type GestureTarget } from "./Gestures";
import { HitTester, hasListener, NOWHERE } from "./HitTester";
import { type HoverHost, HoverTracker } from "./HoverTracker";
import { Keyboard, type KeyboardTarget } from "./Keyboard";

/** What input needs of the figure on the page. */
export interface InputHost {
  readonly canvas: HTMLCanvasElement;
  readonly blocks: Blocks;
  readonly toolbar: Toolbar;
  readonly pageEvents: PageEvents;
  readonly sharing: Sharing;
  readonly painter: Painter;
  /** Whether the figure is all that its page is about. */
  readonly fillsPage: boolean;
  send(message: ClientMessage): void;
  redraw(): void;
  /** Brings the picture to full quality at once. */
  refine(): void;
  isDrawing(): boolean;
  pixelOf(event: MouseEvent): Pixel;
}

/** The idle time after which a gesture counts as finished, and the server may lay the figure out anew. */
const REST_MS = 200;
const UNTOUCHED = JSON.stringify({ limits: [], cameras: [] } satisfies ViewState);

export class Input implements GestureTarget, KeyboardTarget, DragHost, HoverHost {
  readonly hitTester: HitTester;
  readonly pageEvents: PageEvents;
  readonly focusTargets = new FocusTargets();
  readonly overlays: readonly HTMLElement[];
  private readonly marker = html("div", { className: "marker", hidden: true });
  private readonly hover: HoverTracker;
  private readonly gestures: Gestures;
  private readonly running = new AbortController();
  /** The axes that have moved since the last rest. */
  private readonly unsettled = new Set<AxisView>();
  private restTimer: ReturnType<typeof setTimeout> | undefined;
  private hoverIsDue = false;
  private reportedView = UNTOUCHED;

  constructor(private readonly host: InputHost) {
    this.pageEvents = host.pageEvents;
    this.hitTester = new HitTester(host.blocks, () => host.painter);
    this.hover = new HoverTracker(this.hitTester, this);
    this.gestures = new Gestures(host.canvas, this);
    this.overlays = [this.marker, this.hover.tooltip.element];
    new Keyboard(this, this.running.signal);
  }

  /** Sends a message, unless this viewer may only look and the server would ignore it. */
  readonly send = (message: ClientMessage): void => {
    const onlyLooks = message.kind === "ViewChanged" || (message.kind === "Pointed" && message.action === "INSPECT");
    if (onlyLooks || !this.host.blocks.scene?.replies.viewOnly) this.host.send(message);
  };

  get isMoving(): boolean {
    return this.unsettled.size > 0;
  }

  /** Tells a new connection this viewer's limits and cameras. */
  reconnect(): void {
    this.reportedView = UNTOUCHED;
    this.reportView();
  }

  /** A new connection has not been told what the pointer is over. */
  forgetPointer(): void {
    this.hover.restart();
  }

  /** Returns whether the view has changed since the last time. */
  reportView(): boolean {
    const view = this.host.blocks.view();
    const text = JSON.stringify(view);
    if (text === this.reportedView) return false;
    this.reportedView = text;
    this.send({ kind: "ViewChanged", view });
    return true;
  }

  /** Looks at what is under the pointer now, unless things are moving. */
  updateHover(): void {
    const { scene } = this.host.blocks;
    if (scene && !this.gestures.isActive && this.unsettled.size === 0) this.hover.update(scene);
  }

  dispose(): void {
    clearTimeout(this.restTimer);
    this.running.abort();
  }

  pixelOf(event: MouseEvent): Pixel {
    return this.host.pixelOf(event);
  }

  axisAt(pixel: Pixel): AxisView | undefined {
    return this.host.blocks.axesAt(pixel)[0];
  }

  isOverLegend(pixel: Pixel): boolean {
    return this.host.blocks.entryAt(pixel) !== undefined;
  }

  legendClicked(at: Pixel, button: number): void {
    const found = this.host.blocks.entryAt(at);
    if (found) this.host.blocks.hidden.click(button, found.entry, found.all);
    this.host.redraw();
  }

  pressed(axis: AxisView): void {
    this.focusTargets.pointAt(axis);
  }

  beginDrag(axis: AxisView, start: Pixel, modifiers: Held): Drag {
    this.hover.tooltip.hide();
    const { blocks, toolbar } = this.host;
    return chooseDrag(axis, start, modifiers, toolbar.tool, blocks.scene as Scene, this);
  }

  moved(axis: AxisView): void {
    this.host.sharing.stopFollowing();
    this.unsettled.add(axis);
    this.hover.tooltip.hide();
    this.host.redraw();
    this.awaitRest();
  }

  released(): void {
    this.host.refine();
    this.awaitRest();
  }

  mark(box: Rect | undefined): void {
    this.marker.hidden = !box;
    if (box) placeAt(this.marker, box, this.host.blocks.scene?.size.height ?? 0);
  }

  clicked(at: Pixel, modifiers: Held, action: "CLICK" | "DOUBLE_CLICK"): boolean {
    const { blocks, toolbar } = this.host;
    const hit = this.hitTester.at(at, [action]);
    if (hit && hasListener(hit, [action])) this.send({ kind: "Pointed", action, spot: hit.spot, held: modifiers });
    if (action === "CLICK" && modifiers.button === 0 && toolbar.tool === "SELECT" && !hit?.found) {
      for (const axis of blocks.axesAt(at))
        if (blocks.scene) select(axis, blocks.scene, at, at, undefined, modifiers, this);
    }
    if (action === "CLICK" && modifiers.button === 0 && this.pageEvents.page.mayListen("plotwire-click")) {
      const shown = hit?.found ? hit : this.hitTester.at(at, [action], ({ about }) => about.inspectable);
      if (shown) this.pageEvents.clicked(shown.spot);
    }
    return hit?.found !== undefined;
  }

  listensForClicks(at: Pixel): boolean {
    const hit = this.hitTester.at(at, ["CLICK"]);
    return hit !== undefined && hasListener(hit, ["CLICK"]);
  }

  hovered(at: Pixel | undefined, modifiers: Held): void {
    this.hover.pointer = at;
    this.hover.modifiers = modifiers;
    if (this.hoverIsDue) return;
    this.hoverIsDue = true;
    requestAnimationFrame(() => {
      this.hoverIsDue = false;
      // A frame that is being drawn updates the hover when it is done.
      if (!this.host.isDrawing() && !this.running.signal.aborted) this.updateHover();
    });
  }

  showHover(enlarged: PickedElement | undefined, cursor: string): void {
    const { painter, canvas } = this.host;
    canvas.style.cursor = cursor;
    if (enlarged?.source.id === painter.enlarged?.source.id && enlarged?.index === painter.enlarged?.index) return;
    painter.enlarged = enlarged;
    this.host.redraw();
  }

  axisOf(target: EventTarget | undefined): AxisView | undefined {
    return this.focusTargets.axisOf(target);
  }

  takesUnfocusedKeys(): boolean {
    return this.host.fillsPage || this.hover.pointer !== undefined;
  }

  keyed(key: string, action: KeyAction, focused: AxisView | undefined, modifiers: Held): boolean {
    const { pointer } = this.hover;
    const hit =
      (pointer && this.hitTester.at(pointer, ["KEY"])) ??
      (focused && this.hitTester.resultFor(focused, center(focused.node.box)));
    const isWanted =
      (hit && hasListener(hit, ["KEY"])) || this.host.blocks.scene?.page.events.includes("KEY") || action === "UP";
    if (isWanted) this.send({ kind: "Keyed", key, action, spot: hit?.spot ?? NOWHERE, held: modifiers });
    return isWanted;
  }

  private awaitRest(): void {
    clearTimeout(this.restTimer);
    if (!this.gestures.isActive) this.restTimer = setTimeout(() => this.rest(), REST_MS);
  }

  private rest(): void {
    const { blocks } = this.host;
    if (this.reportView()) this.pageEvents.viewChanged();
    for (const axis of this.unsettled) {
      if (axis.node.body.events.includes("CAMERA"))
        this.send({ kind: "CameraMoved", axis: blocks.idOf(axis), ...cameraPose(axis.picture().projection) });
    }
    this.unsettled.clear();
    if (blocks.scene) this.focusTargets.update(blocks.scene, blocks);
    this.hovered(this.hover.pointer, this.hover.modifiers);
  }
}
