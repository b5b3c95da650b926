// A figure's canvas, and the WebGL context that fills it.
import type { Dimensions } from "../wire/protocol.generated";
import { Renderer } from "./Renderer";

interface Context {
  readonly renderer: Renderer;
  users: number;
}

/**
 * Browsers keep only 8 to 16 WebGL contexts alive. So a page's first figure draws straight to the screen, and all the
 * others take turns on one hidden context, whose shaders they share too.
 */
const contexts: { direct?: Context; shared?: Context } = {};

export class RenderSurface {
  readonly canvas: HTMLCanvasElement;
  private size: Dimensions = { width: 1, height: 1 };
  private screenRatio = 1;

  private constructor(
    private readonly kind: keyof typeof contexts,
    private readonly context: Context,
  ) {
    context.users++;
    this.canvas = kind === "direct" ? context.renderer.canvas : document.createElement("canvas");
  }

  /** Returns nothing if the browser has no WebGL 2. */
  static create(): RenderSurface | undefined {
    const kind = contexts.direct ? "shared" : "direct";
    if (!contexts[kind]) {
      const canvas = document.createElement("canvas");
      const gl = canvas.getContext("webgl2", { antialias: false });
      if (!gl) return undefined;
      contexts[kind] = { renderer: new Renderer(canvas, gl), users: 0 };
    }
    return new RenderSurface(kind, contexts[kind]);
  }

  get renderer(): Renderer {
    return this.context.renderer;
  }

  /** Device pixels per logical pixel. */
  get ratio(): number {
    return this.renderer.ratioFor(this.size, this.screenRatio);
  }

  /** Gives the renderer this figure's size, until another figure claims it. */
  claim(): void {
    this.renderer.resize(this.size, this.ratio);
  }

  /** Calls back when the context is lost, and when it is back and empty. */
  watch(onLost: () => void, onRestored: () => void, signal: AbortSignal): void {
    const { canvas } = this.context.renderer;
    canvas.addEventListener("webglcontextlost", onLost, { signal });
    canvas.addEventListener("webglcontextrestored", onRestored, { signal });
  }

  resize(size: Dimensions, screenRatio: number): void {
    this.size = size;
    this.screenRatio = screenRatio;
  }

  /** Puts on the screen what was drawn in this task. */
  present(): void {
    const { canvas: drawn, ratio } = this.renderer;
    const { width, height } = drawn;
    Object.assign(this.canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    if (this.kind === "direct") return;
    // Setting the size clears it too.
    Object.assign(this.canvas, { width, height }).getContext("2d")?.drawImage(drawn, 0, 0);
  }

  dispose(): void {
    if (--this.context.users > 0) return;
    this.context.renderer.dispose();
    delete contexts[this.kind];
  }
}
