// A figure on the page: its canvas, its controls and the input to them.
import { height, type Pixel, width } from "../axes/geometry";
import { html } from "../element/dom";
import type { FigureView as ViewDetail } from "../element/plotwire";
import type { RenderSurface } from "../gl/RenderSurface";
import { listensForSelection } from "../input/drags";
import { Input, type InputHost } from "../input/Input";
import { WidgetInputs } from "../input/WidgetInputs";
import { titleOf } from "../page/description";
import { type DownloadListener, download, type Format } from "../page/downloads";
import { applyView, checkForm } from "../page/figureViews";
import { MoreEntries } from "../page/MoreEntries";
import { type Page, PageEvents } from "../page/PageEvents";
import { QueryStatus } from "../page/QueryStatus";
import { screenshot } from "../page/screenshot";
import { Toolbar } from "../page/Toolbar";
import { VisibilityObserver } from "../page/VisibilityObserver";
import { Sharing } from "../sharing/Sharing";
import { Widgets } from "../widgets/Widgets";
import type { ClientMessage, Dimensions, Recording, Rect, Scene } from "../wire/protocol.generated";
import type { Transport } from "../wire/Transport";
import { Blocks } from "./Blocks";
import { type Drawing, DrawLoop, type Drawn, QUALITIES, type Quality } from "./DrawLoop";
import { fitToWindow } from "./fitToWindow";
import { Outbox } from "./Outbox";
import { Painter } from "./Painter";
import { warmUp } from "./warmUp";

export interface FigureHost extends Page {
  readonly fillsPage: boolean;
  /** A live figure has a transport, and a saved one has a recording. */
  readonly transport?: Transport;
  readonly recording?: Recording;
  readonly fonts: Promise<unknown>;
  readonly downloading: DownloadListener;
  room(): Dimensions;
  send(message: ClientMessage): void;
  /** Says whether all that was received is drawn at full quality, and no more detail is to come. */
  progress(isReady: boolean): void;
  failed(error: unknown): void;
  toggleFullScreen(): void;
}

/** After a frame that took longer than this, the hit test under the pointer waits for the next task. */
const LONG_MS = 50;

export class FigureView implements Drawing, InputHost {
  readonly element = html("div", { className: "figure", role: "figure" });
  readonly toolbar: Toolbar;
  readonly pageEvents: PageEvents;
  private readonly outbox = new Outbox((message) => this.host.send(message));
  private readonly loop = new DrawLoop(this);
  private readonly widgets = html("div");
  private readonly inputs = new WidgetInputs((message) => this.send(message));
  readonly blocks = new Blocks(new Widgets(this.widgets, this.inputs));
  private readonly queryStatus = new QueryStatus(this.blocks);
  private readonly moreEntries = new MoreEntries(this.blocks.hidden, () => this.redraw());
  painter: Painter;
  readonly canvas: HTMLCanvasElement;
  readonly sharing: Sharing;
  private readonly running = new AbortController();
  private readonly visibility = new VisibilityObserver(this.element, this.running.signal);
  private readonly input: Input;
  private scene: Scene | undefined;
  private warmed: { dispose(): void } | undefined;
  /** What the page has set before the first scene. */
  private earlyView: ViewDetail | undefined;
  private owesAcknowledgement = false;
  /** How well the canvas is drawn, unless it is out of date. A new reply or error changes nothing on it. */
  private canvasIs: Quality | "stale" = "stale";

  constructor(
    private readonly surface: RenderSurface,
    private readonly host: FigureHost,
  ) {
    this.canvas = surface.canvas;
    const actions = {
      reset: () => this.reset(),
      save: (format: Format) => this.save(format),
      share: () => this.sharing.menu.open(this.element),
      toggleFullScreen: () => host.toggleFullScreen(),
    };
    this.toolbar = new Toolbar(actions, host.transport !== undefined);
    this.pageEvents = new PageEvents(this.blocks, host, (message) => this.outbox.send(message));
    this.painter = new Painter(surface, this.blocks);
    this.sharing = new Sharing(host.transport?.link, host.recording?.view, this.blocks, (message) =>
      this.send(message),
    );
    this.input = new Input(this);
    this.element.append(
      this.canvas,
      this.input.focusTargets.element,
      this.widgets,
      this.queryStatus.element,
      this.moreEntries.element,
      ...this.input.overlays,
      this.toolbar.element,
    );
    const restore = () => {
      this.painter = new Painter(surface, this.blocks);
      this.redraw();
    };
    surface.watch(() => host.progress(false), restore, this.running.signal);
    this.blocks.hidden.ids = new Set(host.recording?.hidden);
  }

  get fillsPage(): boolean {
    return this.host.fillsPage;
  }

  /** Until the next scene, the picture can be zoomed but nothing reaches the program. */
  disconnect(): void {
    this.owesAcknowledgement = false;
    this.outbox.disconnect();
    this.pageEvents.disconnect();
    this.inputs.restart();
    this.blocks.widgets.disconnect();
  }

  reconnect(): void {
    this.disconnect();
    this.sharing.reconnect();
    this.input.reconnect();
    void this.host.fonts.then(() => {
      if (!this.blocks.scene && !this.running.signal.aborted) this.warmed ??= warmUp(this.surface);
    });
  }

  show(scene: Scene): void {
    const before = this.scene;
    if ((["size", "look", "order", "blocks", "layers"] as const).some((part) => scene[part] !== before?.[part]))
      this.canvasIs = "stale";
    this.scene = scene;
    this.owesAcknowledgement = true;
    this.inputs.confirm(scene.replies.handledInput);
    this.host.progress(false);
    this.loop.invalidate();
    this.pageEvents.received(scene);
  }

  redraw(): void {
    if (!this.scene) return;
    this.canvasIs = "stale";
    this.host.progress(false);
    this.loop.invalidate();
  }

  refine(): void {
    this.loop.refine();
  }

  isMoving(): boolean {
    return this.input.isMoving;
  }

  isDrawing(): boolean {
    return this.loop.running;
  }

  async draw(wanted: Quality): Promise<Drawn> {
    await this.host.fonts;
    // A figure that is scrolled away acknowledges nothing, and so is sent nothing. It is drawn once, for printing.
    if (this.canvasIs === "stale" && this.blocks.scene) await this.visibility.whenVisible();
    const { scene, owesAcknowledgement } = this;
    if (!scene) return { quality: "full" };
    this.owesAcknowledgement = false;
    const acknowledge = owesAcknowledgement ? this.outbox.beginScene() : undefined;
    if (acknowledge && this.blocks.widgets.isOffline) {
      this.blocks.widgets.restart();
      this.input.forgetPointer();
    }
    try {
      this.arrange(scene);
      this.queryStatus.update(scene);
      const drawn = await this.paint(scene, wanted);
      // Finding what is under the pointer may take as long again, and the picture is not to wait for that.
      if ((drawn.cost ?? 0) > LONG_MS) setTimeout(() => this.scene && this.input.updateHover());
      else if (this.scene) this.input.updateHover();
      return drawn;
    } finally {
      // Also after a failure, since the next scene may be one that can be drawn.
      acknowledge?.();
    }
  }

  settled(): void {
    this.host.progress(!this.surface.renderer.isLost && !this.queryStatus.isWaiting);
  }

  failed(error: unknown): void {
    this.host.failed(error);
  }

  send(message: ClientMessage): void {
    this.outbox.send(message);
  }

  /** Returns where the widgets, the legends' entries and the toolbar are in the viewport. */
  controls(): DOMRect[] {
    const canvas = this.canvas.getBoundingClientRect();
    const scale = canvas.width / (this.blocks.scene?.size.width ?? canvas.width);
    const inViewport = (area: Rect) =>
      new DOMRect(
        canvas.left + scale * area.left,
        canvas.bottom - scale * area.top,
        scale * width(area),
        scale * height(area),
      );
    return [
      ...[this.toolbar.element, ...this.widgets.children].map((control) => control.getBoundingClientRect()),
      ...this.blocks.legendAreas().map(inViewport),
    ];
  }

  pixelOf(event: MouseEvent): Pixel {
    const { left, bottom, width } = this.canvas.getBoundingClientRect();
    // The page may have scaled the element.
    const scale = this.canvas.width / this.surface.ratio / width;
    return { x: (event.clientX - left) * scale, y: (bottom - event.clientY) * scale };
  }

  /** Changes the view for the page. Without one, all axes follow the program again. */
  setView(view: ViewDetail | undefined): void {
    if (view) checkForm(view);
    if (!this.blocks.scene) {
      this.earlyView = view;
      return;
    }
    if (view) applyView(this.blocks, view);
    else for (const axis of this.blocks.axes.values()) axis.reset();
    this.sharing.stopFollowing();
    this.input.reportView();
    this.redraw();
  }

  /** Returns nothing until a scene has been drawn. */
  picture(): HTMLCanvasElement | undefined {
    const { scene } = this.blocks;
    if (!scene) return undefined;
    // The canvas can be read only in the task that draws it.
    this.painter.paint(scene, "full");
    return screenshot(this.surface, this.blocks.widgets, scene, this.host.recording?.area);
  }

  dispose(): void {
    this.scene = undefined;
    this.running.abort();
    for (const part of [this.input, this.painter, this.warmed, this.surface]) part?.dispose();
    this.loop.stop();
    this.element.remove();
  }

  private async paint(scene: Scene, wanted: Quality): Promise<Drawn> {
    const { canvasIs } = this;
    const { renderer } = this.surface;
    if (renderer.isLost) return { quality: "full" };
    if (canvasIs !== "stale" && QUALITIES.indexOf(canvasIs) >= QUALITIES.indexOf(wanted)) return { quality: canvasIs };
    const started = performance.now();
    const quality = this.painter.paint(scene, wanted);
    this.canvasIs = quality;
    // With a GPU, the time until here went into compiling and uploading, which no lower quality spares.
    const since = renderer.inSoftware ? started : performance.now();
    await renderer.finished();
    return { quality, cost: performance.now() - since };
  }

  /** Its caller has long gone, so a view that does not suit the figure is reported to the console. */
  private applyEarlyView(): void {
    const view = this.earlyView;
    this.earlyView = undefined;
    try {
      if (view) this.setView(view);
    } catch (error) {
      reportError(error);
    }
  }

  private reset(): void {
    for (const axis of this.blocks.axes.values()) {
      if (!axis.node.body.gestures.reset) continue;
      axis.reset();
      this.input.moved(axis);
    }
  }

  private save(format: Format): void {
    const { scene } = this.blocks;
    if (!scene) return;
    const { transport } = this.host;
    if (format !== "PNG" && transport) {
      void download(transport, format, this.blocks, this.host.downloading);
      return;
    }
    const href = this.picture()?.toDataURL("image/png");
    html("a", { href, download: `${titleOf(scene) || "figure"}.png` }).click();
  }

  private arrange(scene: Scene): void {
    const area = this.host.recording?.area;
    const scale = fitToWindow(this.element, scene, area ? this.host.room() : scene.window, area, !this.fillsPage);
    this.surface.resize(scene.size, devicePixelRatio * scale);
    if (scene === this.blocks.scene) return;
    this.blocks.update(scene);
    this.moreEntries.update(scene);
    if (this.sharing.update(scene)) {
      this.canvasIs = "stale";
      this.input.reportView();
    }
    this.applyEarlyView();
    this.input.focusTargets.update(scene, this.blocks);
    const axes = [...this.blocks.axes.values()];
    const BOX_ZOOM = axes.some(({ node }) => node.body.gestures.boxZoom !== "OFF");
    const SELECT = this.host.isSelectable() || axes.some((axis) => listensForSelection(axis, scene));
    this.toolbar.update(scene, { PAN: BOX_ZOOM || SELECT, BOX_ZOOM, SELECT });
    const title = titleOf(scene);
    this.element.ariaLabel = [title, scene.page.description].filter(Boolean).join(". ") || null;
    if (this.fillsPage && title && document.title !== title) document.title = title;
  }
}
