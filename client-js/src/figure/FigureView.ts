import type { Pixel } from "../axes/geometry";
import type { AxisView } from "../blocks/AxisView";
import { placeAt } from "../blocks/SliderView";
import { channels } from "../gl/color";
import { Renderer } from "../gl/Renderer";
import { Gestures, type GestureTarget } from "../input/Gestures";
import { WidgetInputs } from "../input/WidgetInputs";
import { FONT_FAMILY, loadFonts } from "../text/fonts";
import type { ClientMessage, LayerNode, Rect, Scene } from "../wire/protocol.generated";
import { Blocks } from "./Blocks";
import { type Drawing, DrawLoop } from "./DrawLoop";
import { type Found, Painter } from "./Painter";

export interface FigureHost {
  send(message: ClientMessage): void;
  /** Says whether all that was received is drawn at full quality. */
  progress(isReady: boolean): void;
  failed(error: unknown): void;
}

/** The quiet after which a gesture has come to rest, and the server may lay the figure out anew. */
const REST_MS = 200;

/** A figure on the page: its canvas, its controls and the gestures on them. It knows nothing of sockets. */
export class FigureView implements Drawing, GestureTarget {
  readonly element = Object.assign(document.createElement("div"), { className: "figure" });
  private readonly marker = Object.assign(document.createElement("div"), { className: "marker", hidden: true });
  private readonly loop = new DrawLoop(this);
  private readonly inputs = new WidgetInputs((message) => this.host.send(message));
  private readonly blocks = new Blocks(this.element, this.inputs);
  private readonly renderer: Renderer;
  private readonly gestures: Gestures;
  private painter: Painter;
  private scene: Scene | undefined;
  private owesAcknowledgement = false;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    gl: WebGL2RenderingContext,
    private readonly host: FigureHost,
  ) {
    this.renderer = new Renderer(canvas, gl);
    this.painter = new Painter(this.renderer, this.blocks);
    this.gestures = new Gestures(canvas, this);
    this.element.append(canvas, this.marker);
    canvas.addEventListener("webglcontextrestored", () => {
      this.painter = new Painter(this.renderer, this.blocks);
      this.redraw();
    });
    void loadFonts();
  }

  /** Tells a new connection what this viewer has made of the figure. */
  reconnect(): void {
    this.owesAcknowledgement = false;
    this.inputs.restart();
    this.reportLimits(true);
  }

  show(scene: Scene): void {
    this.scene = scene;
    this.owesAcknowledgement = true;
    this.inputs.confirm(scene.handledInput);
    this.redraw();
  }

  redraw(): void {
    if (!this.scene) return;
    this.host.progress(false);
    this.loop.invalidate();
  }

  async draw(smooth: boolean): Promise<boolean> {
    await loadFonts();
    const { scene, owesAcknowledgement } = this;
    if (!scene) return false;
    this.owesAcknowledgement = false;
    try {
      this.arrange(scene);
      const smoothingMatters = this.painter.paint(scene, smooth);
      await this.renderer.finished();
      return smoothingMatters;
    } finally {
      // Also after a failure, since the next scene may be one that can be drawn.
      if (owesAcknowledgement) this.host.send({ kind: "Acknowledged" });
    }
  }

  settled(): void {
    this.host.progress(true);
  }

  failed(error: unknown): void {
    this.host.failed(error);
  }

  pixelOf(event: MouseEvent): Pixel {
    const { left, bottom, width } = this.canvas.getBoundingClientRect();
    // The page may have scaled the element.
    const scale = this.canvas.width / this.renderer.ratio / width;
    return { x: (event.clientX - left) * scale, y: (bottom - event.clientY) * scale };
  }

  axisAt(pixel: Pixel): AxisView | undefined {
    return this.blocks.axesAt(pixel)[0];
  }

  isOverLegend(pixel: Pixel): boolean {
    return this.blocks.entryAt(pixel) !== undefined;
  }

  legendClicked(at: Pixel, button: number): void {
    const found = this.blocks.entryAt(at);
    if (found) this.blocks.hidden.click(button, found.entry, found.all);
    this.redraw();
  }

  moved(): void {
    this.redraw();
    clearTimeout(this.restTimer);
    if (!this.gestures.isActive) this.restTimer = setTimeout(() => this.reportLimits(false), REST_MS);
  }

  clicked(at: Pixel): void {
    const found = this.find(at, (layer) => layer.clickable);
    if (found) this.host.send({ kind: "Clicked", ...found });
  }

  hovered(at: Pixel | undefined): void {
    const found = at && this.find(at, ({ primitive }) => "hoverGrowth" in primitive && primitive.hoverGrowth !== 1);
    const before = this.painter.hovered;
    if (found?.primitive === before?.primitive && found?.index === before?.index) return;
    this.painter.hovered = found;
    this.redraw();
  }

  mark(box: Rect | undefined): void {
    this.marker.hidden = !box;
    if (box && this.scene) placeAt(this.marker, box, this.scene.size.height);
  }

  dispose(): void {
    clearTimeout(this.restTimer);
    this.scene = undefined;
    this.loop.stop();
    this.painter.dispose();
    this.renderer.dispose();
    this.element.remove();
  }

  private find(at: Pixel, isWanted: (layer: LayerNode) => boolean): Found | undefined {
    for (const axis of this.blocks.axesAt(at)) {
      const found = this.scene && this.painter.pick(this.scene, axis, at, isWanted);
      if (found) return found;
    }
    return undefined;
  }

  private arrange(scene: Scene): void {
    const { size, window, look } = scene;
    this.renderer.resize(size, devicePixelRatio);
    // Centered on a whole pixel of the screen, or the canvas would be resampled.
    const margin = (spare: number) => `${Math.floor((Math.max(0, spare) / 2) * devicePixelRatio) / devicePixelRatio}px`;
    Object.assign(this.element.style, {
      left: margin(window.width - size.width),
      top: margin(window.height - size.height),
      width: `${size.width}px`,
      height: `${size.height}px`,
      color: look.text,
      accentColor: look.accent,
      colorScheme: channels(look.text)[1] > 0.5 ? "dark" : "light",
      font: `${look.fontSize}px ${FONT_FAMILY}`,
    });
    this.blocks.update(scene);
  }

  private reportLimits(fromScratch: boolean): void {
    for (const message of this.blocks.limits.news(fromScratch)) this.host.send(message);
  }
}
