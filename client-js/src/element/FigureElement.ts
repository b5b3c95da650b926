import { FigureView } from "../figure/FigureView";
import { Surface } from "../gl/Surface";
import overlaysCss from "../page/overlays.css";
import shareCss from "../sharing/share.css";
import widgetsCss from "../widgets/widgets.css";
import { Connection, type Interruption } from "../wire/Connection";
import type { Dimensions, Scene } from "../wire/protocol.generated";
import { html } from "./dom";
import css from "./element.css";

const NO_WEBGL =
  "This figure needs WebGL 2, which this browser does not offer. Turn on graphics acceleration in its settings, or open the link in another browser.";

/**
 * `<plotwire-figure src="link">` shows a live figure. Its `state` attribute is connecting, drawing, ready, offline,
 * closed or failed. With the attribute `fills-page` it names the tab, and takes keys while nothing has the focus.
 */
export class FigureElement extends HTMLElement {
  static readonly observedAttributes = ["src"];

  private readonly window = html("div", { className: "window" });
  private readonly notice = html("div", { className: "notice", role: "status" });
  private readonly progress = html("progress", { hidden: true, ariaLabel: "Receiving data" });
  /** Ends everything that `start` began. */
  private running: AbortController | undefined;
  private scene: Scene | undefined;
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

  private start(): void {
    this.running?.abort();
    this.running = new AbortController();
    this.scene = this.interruption = this.drawFailure = undefined;
    const src = this.getAttribute("src");
    const surface = src ? Surface.create() : undefined;
    if (src && surface) this.connect(this.linkOf(src), surface, this.running.signal);
    else this.interruption = { state: "failed", message: src ? NO_WEBGL : "This figure has no src." };
    this.report();
  }

  private linkOf(src: string): URL {
    const link = new URL(src, document.baseURI);
    if (this.hasAttribute("fills-page") && !link.hash) link.hash = location.hash;
    return link;
  }

  private connect(link: URL, surface: Surface, signal: AbortSignal): void {
    const figure = new FigureView(surface, {
      link,
      fillsPage: this.hasAttribute("fills-page"),
      toggleFullScreen: () => void (this.matches(":fullscreen") ? document.exitFullscreen() : this.requestFullscreen()),
      send: (message) => connection.send(message),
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
    const sendSize = () => connection.send({ kind: "Resized", window: this.room() });
    const connection: Connection = new Connection(link, {
      opened: () => {
        figure.reconnect();
        sendSize();
      },
      received: (scene) => {
        this.scene = scene;
        this.interruption = undefined;
        this.window.style.background = scene.look.background.endsWith("ff") ? scene.look.background : "";
        figure.show(scene);
      },
      receiving: (share) => Object.assign(this.progress, { hidden: share === undefined, value: share ?? 0 }),
      outdated: () => {
        this.interruption = {
          state: "failed",
          message: "The program has another version of Plotwire now. Reload the page.",
        };
        this.report();
        // Someone else's page may hold work that a reload would lose.
        if (this.hasAttribute("fills-page")) location.reload();
      },
      interrupted: (why) => {
        this.interruption = why;
        this.report();
      },
    });
    const resizes = new ResizeObserver(() => {
      sendSize();
      this.report();
    });
    resizes.observe(this.window);
    watchPixelRatio(() => figure.redraw(), signal);
    // A link that differs only in its view is opened without a reload.
    if (this.hasAttribute("fills-page")) addEventListener("hashchange", () => this.start(), { signal });
    addEventListener("pagehide", () => connection.close(), { signal });
    addEventListener("pageshow", (event) => event.persisted && connection.open(), { signal });
    signal.addEventListener("abort", () => {
      resizes.disconnect();
      connection.close();
      figure.dispose();
    });
    this.window.append(figure.element);
    connection.open();
  }

  private room(): Dimensions {
    return { width: Math.max(1, this.window.clientWidth), height: Math.max(1, this.window.clientHeight) };
  }

  private state(): string {
    if (this.interruption) return this.interruption.state;
    if (this.drawFailure) return "failed";
    if (!this.scene) return "connecting";
    if (!this.isDrawn) return "drawing";
    const { width, height } = this.room();
    return this.scene.window.width === width && this.scene.window.height === height ? "ready" : "drawing";
  }

  private report(): void {
    const state = this.state();
    if (this.getAttribute("state") !== state) this.setAttribute("state", state);
    const message = this.interruption?.message ?? this.drawFailure ?? this.scene?.error ?? "";
    if (this.notice.textContent !== message) this.notice.textContent = message;
    this.notice.classList.toggle("error", state !== "offline" && state !== "closed");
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
