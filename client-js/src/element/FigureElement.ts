import { embeddedIn, Playback } from "../baked/Playback";
import { type FigureHost, FigureView } from "../figure/FigureView";
import { Surface } from "../gl/Surface";
import overlaysCss from "../page/overlays.css";
import shareCss from "../sharing/share.css";
import { addFonts, loadFonts } from "../text/fonts";
import widgetsCss from "../widgets/widgets.css";
import { Connection, type Interruption } from "../wire/Connection";
import type { Dimensions, Scene } from "../wire/protocol.generated";
import { html, setText } from "./dom";
import css from "./element.css";

const NO_WEBGL =
  "This figure needs WebGL 2, which this browser does not offer. Turn on graphics acceleration in its settings, or open the link in another browser.";

/**
 * `<plotwire-figure src="link">` shows a live figure; without `src`, the one that is saved inside it. Its `state`
 * attribute is connecting, drawing, ready, offline, closed or failed. With the attribute `fills-page` it names the tab,
 * reads the page's address, and takes keys while nothing has the focus.
 */
export class FigureElement extends HTMLElement {
  static readonly observedAttributes = ["src"];

  private readonly window = html("div", { className: "window" });
  private readonly notice = html("div", { className: "notice", role: "status" });
  private readonly progress = html("progress", { hidden: true, ariaLabel: "Receiving data" });
  /** Ends everything that `start` began. */
  private running: AbortController | undefined;
  private scene: Scene | undefined;
  private playback: Playback | undefined;
  private interruption: Interruption | undefined;
  private drawFailure: string | undefined;
  private isDrawn = false;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css + overlaysCss + shareCss + widgetsCss);
    root.adoptedStyleSheets = [sheet];
    root.append(this.window, this.notice, this.progress);
  }

  connectedCallback(): void {
    this.start();
  }

  disconnectedCallback(): void {
    this.running?.abort();
    this.running = undefined;
  }

  attributeChangedCallback(): void {
    if (this.running) this.start();
  }

  private get fillsPage(): boolean {
    return this.hasAttribute("fills-page");
  }

  private start(): void {
    this.running?.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    this.scene = this.playback = this.interruption = this.drawFailure = undefined;
    const src = this.getAttribute("src");
    const files = src ? undefined : embeddedIn(this);
    const recording = files?.get("recording");
    const surface = src || recording ? Surface.create() : undefined;
    if (surface && files && recording) this.play(recording, files, surface, signal);
    else if (surface && src) this.connect(new URL(src, document.baseURI), surface, signal);
    else this.interruption = { state: "failed", message: src || recording ? NO_WEBGL : "This figure has no src." };
    this.report();
  }

  private play(recording: ArrayBuffer, files: Map<string, ArrayBuffer>, surface: Surface, signal: AbortSignal): void {
    const playback = new Playback(recording, this.fillsPage, (scene) => this.show(figure, scene));
    const figure = this.mount(surface, signal, () => figure.redraw(), {
      origin: playback.recording,
      fonts: addFonts(files),
      send: (message) => playback.send(message),
    });
    if (this.fillsPage) addEventListener("hashchange", () => playback.open(), { signal });
    this.playback = playback;
    playback.open();
  }

  private connect(link: URL, surface: Surface, signal: AbortSignal): void {
    if (this.fillsPage && !link.hash) link.hash = location.hash;
    const sendSize = () => connection.send({ kind: "Resized", window: this.room(), pixelRatio: devicePixelRatio });
    const figure = this.mount(surface, signal, sendSize, {
      origin: link,
      fonts: loadFonts(),
      send: (message) => connection.send(message),
    });
    const interrupted = (why: Interruption) => {
      this.interruption = why;
      this.report();
    };
    const connection: Connection = new Connection(link, {
      opened: () => {
        figure.reconnect();
        sendSize();
      },
      received: (scene) => this.show(figure, scene),
      receiving: (share) => Object.assign(this.progress, { hidden: share === undefined, value: share ?? 0 }),
      outdated: () => {
        interrupted({ state: "failed", message: "The program has another version of Plotwire now. Reload the page." });
        // Someone else's page may hold work that a reload would lose.
        if (this.fillsPage) location.reload();
      },
      interrupted,
    });
    // A link that differs only in its view is opened without a reload.
    if (this.fillsPage) addEventListener("hashchange", () => this.start(), { signal });
    addEventListener("pagehide", () => connection.close(), { signal });
    addEventListener("pageshow", (event) => event.persisted && connection.open(), { signal });
    signal.addEventListener("abort", () => connection.close());
    connection.open();
  }

  private mount(
    surface: Surface,
    signal: AbortSignal,
    resized: () => void,
    source: Pick<FigureHost, "origin" | "fonts" | "send">,
  ): FigureView {
    const figure = new FigureView(surface, {
      ...source,
      fillsPage: this.fillsPage,
      room: () => this.room(),
      toggleFullScreen: () => void (this.matches(":fullscreen") ? document.exitFullscreen() : this.requestFullscreen()),
      progress: (isReady) => {
        this.isDrawn = isReady;
        if (isReady) this.drawFailure = undefined;
        this.report();
      },
      failed: (error) => {
        this.drawFailure = `The figure cannot be drawn. ${error instanceof Error ? error.message : error}`;
        this.report();
      },
    });
    const resizes = new ResizeObserver(() => {
      resized();
      this.report();
    });
    resizes.observe(this.window);
    watchPixelRatio(() => {
      resized();
      figure.redraw();
    }, signal);
    signal.addEventListener("abort", () => {
      resizes.disconnect();
      figure.dispose();
    });
    this.window.classList.toggle("saved", !(source.origin instanceof URL));
    this.window.append(figure.element);
    return figure;
  }

  private show(figure: FigureView, scene: Scene): void {
    this.scene = scene;
    this.interruption = undefined;
    this.window.style.background = scene.look.background.endsWith("ff") ? scene.look.background : "";
    figure.show(scene);
  }

  private room(): Dimensions {
    return { width: Math.max(1, this.window.clientWidth), height: Math.max(1, this.window.clientHeight) };
  }

  private state(): string {
    if (this.interruption) return this.interruption.state;
    if (this.drawFailure) return "failed";
    if (!this.scene) return "connecting";
    const { width, height } = this.room();
    const fits = this.playback || (this.scene.window.width === width && this.scene.window.height === height);
    return this.isDrawn && fits ? "ready" : "drawing";
  }

  private report(): void {
    const state = this.state();
    if (this.getAttribute("state") !== state) this.setAttribute("state", state);
    setText(
      this.notice,
      this.interruption?.message ?? this.drawFailure ?? this.scene?.error ?? this.playback?.notice ?? "",
    );
    this.notice.classList.toggle(
      "error",
      state === "failed" || (!this.interruption && this.scene?.error !== undefined),
    );
  }
}

/** Calls back when the window moves to another screen, or the page is zoomed. No event covers all such changes. */
function watchPixelRatio(onChange: () => void, signal: AbortSignal): void {
  let ratio = devicePixelRatio;
  const timer = setInterval(() => {
    if (ratio !== devicePixelRatio) onChange();
    ratio = devicePixelRatio;
  }, 250);
  signal.addEventListener("abort", () => clearInterval(timer));
}
