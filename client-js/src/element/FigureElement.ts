// `<plotwire-figure src="link">` shows a live figure; without `src`, the one that is saved inside it. Its `state`
// attribute is connecting, drawing, ready, offline, closed or failed. With the attribute `fills-page` it names the tab,
// reads the page's address, and takes keys while nothing has the focus. plotwire.d.ts says what it offers to a page.
import { embeddedIn, Playback } from "../baked/Playback";
import { type FigureHost, FigureView } from "../figure/FigureView";
import { RenderSurface } from "../gl/RenderSurface";
import { viewOf } from "../page/figureViews";
import overlaysCss from "../page/overlays.css";
import type { Dispatch } from "../page/PageEvents";
import shareCss from "../sharing/share.css";
import { addFonts, loadFonts } from "../text/fonts";
import widgetsCss from "../widgets/widgets.css";
import { Connection } from "../wire/Connection";
import type { Dimensions, Scene } from "../wire/protocol.generated";
import type { Interruption } from "../wire/Transport";
import { clientAt, IS_INLINED, VERSION, versionAt } from "../wire/version";
import { WebSocketTransport } from "../wire/WebSocketTransport";
import { delegate, tagOf } from "./delegation";
import { html } from "./dom";
import css from "./element.css";
import { FIRST_VERSION, runInlined, runServed } from "./firstRelease";
import { type Message, Notice } from "./Notice";
import type { FigureState, PlotwireFigure, FigureView as ViewDetail } from "./plotwire";

/** The script of another version may come later in the page. */
const SCRIPT_WAIT_MS = 3000;
const NEWER_PROGRAM = "The program has another version of Plotwire than this page has loaded. Reload the page.";
const MISSING_CLIENT =
  "This figure was saved by another version of Plotwire. The page has removed its script, or does not let it run.";
const NO_WEBGL =
  "This figure needs WebGL 2, which this browser does not offer. Turn on graphics acceleration in its settings, or open the link in another browser.";

export class FigureElement extends HTMLElement implements PlotwireFigure {
  static readonly observedAttributes = ["src", "state"];
  /** Tells other versions on the page that this element hands their figures to them. */
  static readonly delegates = true;

  private readonly window = html("div", { className: "window" });
  private readonly notice = new Notice(this.window, () => this.figure?.controls() ?? []);
  private readonly progress = html("progress", { hidden: true, ariaLabel: "Receiving data" });
  /** Ends everything that `start` began. */
  private running: AbortController | undefined;
  private figure: FigureView | undefined;
  private scene: Scene | undefined;
  private download: Message | undefined;
  private playback: Playback | undefined;
  private interruption: Interruption | undefined;
  private drawFailure: string | undefined;
  private isDrawn = false;
  private readonly heard = new Set<string>();

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css + overlaysCss + shareCss + widgetsCss);
    root.adoptedStyleSheets = [sheet];
    root.append(this.window, this.notice.element, this.progress);
  }

  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  /** Frameworks pass null or undefined for a link that they do not know yet. */
  set src(link: string) {
    if (link) this.setAttribute("src", link);
    else this.removeAttribute("src");
  }

  get state(): FigureState {
    return (this.getAttribute("state") ?? "connecting") as FigureState;
  }

  getView(): ViewDetail {
    return this.inner?.getView() ?? (this.figure ? viewOf(this.figure.blocks) : { axes: [] });
  }

  setView(view: ViewDetail): void {
    const target = this.inner ?? this.figure;
    if (!target) throw new Error("This element shows no figure. Give it a src, and put it into the page.");
    target.setView(view);
  }

  resetView(): void {
    this.inner?.resetView();
    this.figure?.setView(undefined);
  }

  async toPng(): Promise<Blob> {
    while (this.state === "connecting" || (this.state === "drawing" && !this.inner && !this.figure?.blocks.scene))
      await new Promise((resolve) => this.addEventListener("plotwire-state", resolve, { once: true }));
    if (this.inner) return this.inner.toPng();
    const canvas = this.figure?.picture();
    const png = canvas && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
    if (!png) throw new Error(`The figure has no picture. Its state is ${this.state}.`);
    return png;
  }

  connectedCallback(): void {
    // A page that set it before this class was defined has hidden the accessor.
    if (Object.hasOwn(this, "src")) {
      const { src } = this;
      Reflect.deleteProperty(this, "src");
      this.src = src;
    }
    this.start();
  }

  disconnectedCallback(): void {
    this.running?.abort();
    this.running = undefined;
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (name === "src" && this.running) this.start();
    else if (name === "state" && now !== before) this.dispatch("plotwire-state", { state: this.state });
  }

  override addEventListener(...args: Parameters<HTMLElement["addEventListener"]>): void {
    this.heard.add(args[0]);
    super.addEventListener(...args);
  }

  /** The element of another version that shows this one's figure. That of the first release has no methods. */
  private get inner(): PlotwireFigure | undefined {
    const first = this.shadowRoot?.firstElementChild;
    return first && "getView" in first ? (first as PlotwireFigure) : undefined;
  }

  /**
   * Listeners run later, so that they may change or remove this element. An inner element's events come out of the outer
   * one, except for its state, which the outer one mirrors and announces itself.
   */
  private readonly dispatch: Dispatch = (type, detail) => {
    const event = new CustomEvent(type, { detail, bubbles: true, composed: type !== "plotwire-state" });
    queueMicrotask(() => this.dispatchEvent(event));
  };

  private get fillsPage(): boolean {
    return this.hasAttribute("fills-page");
  }

  /** Ends what is running, and returns the signal for what follows. */
  private restart(): AbortSignal {
    this.running?.abort();
    this.running = new AbortController();
    this.figure = this.scene = this.playback = this.interruption = this.drawFailure = this.download = undefined;
    return this.running.signal;
  }

  private start(): void {
    const signal = this.restart();
    const src = this.getAttribute("src");
    const savedBy = this.dataset.client ?? (this.querySelector(":scope > script[data-name]") ? FIRST_VERSION : VERSION);
    if (!src && savedBy !== VERSION) {
      void this.handOver(async () => (savedBy === FIRST_VERSION ? runInlined(this) : tagOf(savedBy)), MISSING_CLIENT);
      return;
    }
    const files = src ? undefined : embeddedIn(this);
    const recording = files?.get("figure");
    const surface = src || recording ? RenderSurface.create() : undefined;
    if (surface && files && recording) this.play(recording, files, surface, signal);
    else if (surface && src) this.connect(new URL(src, document.baseURI), surface, signal);
    else this.interruption = { state: "failed", message: src || recording ? NO_WEBGL : "This figure has no src." };
    this.report();
  }

  /** Shows the figure through the client of its own version, as soon as the page has that. */
  private async handOver(findTag: () => Promise<string>, whileMissing: string): Promise<void> {
    const signal = this.restart();
    this.report();
    const missing = setTimeout(() => this.interrupt({ state: "failed", message: whileMissing }), SCRIPT_WAIT_MS);
    signal.addEventListener("abort", () => clearTimeout(missing));
    const tag = await findTag().catch(() => undefined);
    if (!tag) return;
    await customElements.whenDefined(tag);
    clearTimeout(missing);
    delegate(this, tag, signal);
  }

  private interrupt(why: Interruption): void {
    this.interruption = why;
    this.figure?.disconnect();
    this.report();
  }

  private play(
    recording: ArrayBuffer,
    files: Map<string, ArrayBuffer>,
    surface: RenderSurface,
    signal: AbortSignal,
  ): void {
    const playback = new Playback(recording, this.fillsPage, (scene) => this.show(figure, scene));
    const figure = this.mount(surface, signal, () => figure.redraw(), {
      recording: playback.recording,
      fonts: addFonts(files),
      send: (message) => playback.send(message),
    });
    if (this.fillsPage) addEventListener("hashchange", () => playback.open(), { signal });
    this.playback = playback;
    playback.open();
  }

  private connect(link: URL, surface: RenderSurface, signal: AbortSignal): void {
    link.pathname = link.pathname.replace(/\/$/, "");
    // Some servers fail on a percent sign that starts no escape.
    link.search = link.search.replace(/%(?![0-9a-f]{2})/gi, "%25");
    if (this.fillsPage && !link.hash) link.hash = location.hash;
    const sendSize = () => connection.send({ kind: "Resized", window: this.room(), pixelRatio: devicePixelRatio });
    const transport = new WebSocketTransport(link);
    let onScene = () => {};
    // An inlined client has no fonts beside it. The server has them if it is of this version, which its first scene shows.
    const fonts = IS_INLINED
      ? new Promise<void>((resolve) => {
          onScene = resolve;
        }).then(() => loadFonts(clientAt(link, VERSION)))
      : loadFonts(new URL(import.meta.url));
    const figure = this.mount(surface, signal, sendSize, {
      transport,
      fonts,
      send: (message) => connection.send(message),
    });
    const connection: Connection = new Connection(transport, {
      opened: () => {
        figure.reconnect();
        sendSize();
      },
      received: (scene) => {
        onScene();
        this.show(figure, scene);
      },
      receiving: (share) => Object.assign(this.progress, { hidden: share === undefined, value: share ?? 0 }),
      outdated: () => {
        void this.handOver(async () => {
          const version = await versionAt(link);
          return version === FIRST_VERSION ? runServed(link) : tagOf(version);
        }, NEWER_PROGRAM);
        // Someone else's page may hold work that a reload would lose.
        if (this.fillsPage) location.reload();
      },
      interrupted: (why) => this.interrupt(why),
    });
    // A link that differs only in its view is opened without a reload.
    if (this.fillsPage) addEventListener("hashchange", () => this.start(), { signal });
    addEventListener("pagehide", () => connection.close(), { signal });
    addEventListener("pageshow", (event) => event.persisted && connection.open(), { signal });
    signal.addEventListener("abort", () => connection.close());
    connection.open();
  }

  private mount(
    surface: RenderSurface,
    signal: AbortSignal,
    resized: () => void,
    source: Pick<FigureHost, "transport" | "recording" | "fonts" | "send">,
  ): FigureView {
    const figure = new FigureView(surface, {
      ...source,
      fillsPage: this.fillsPage,
      dispatch: this.dispatch,
      // Listeners on an ancestor cannot be seen, but the server's own page has no script that could add one.
      mayListen: (type) => !this.fillsPage || !source.transport || this.heard.has(type),
      isSelectable: () => this.hasAttribute("selectable"),
      elementTables: () => this.playback?.elementTables,
      room: () => this.room(),
      toggleFullScreen: () => void (this.matches(":fullscreen") ? document.exitFullscreen() : this.requestFullscreen()),
      downloading: (text, isError) => {
        this.download = { text, isError, canBeDismissed: true };
        if (!signal.aborted) this.report();
      },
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
    this.window.classList.toggle("saved", source.recording !== undefined);
    this.window.append(figure.element);
    this.figure = figure;
    return figure;
  }

  private show(figure: FigureView, scene: Scene): void {
    this.scene = scene;
    // A download that failed with the link has nothing to say once that is back.
    if (this.interruption) this.download = undefined;
    this.interruption = undefined;
    this.window.style.background = scene.look.background.endsWith("ff") ? scene.look.background : "";
    figure.show(scene);
  }

  private room(): Dimensions {
    return { width: Math.max(1, this.window.clientWidth), height: Math.max(1, this.window.clientHeight) };
  }

  private currentState(): FigureState {
    if (this.interruption) return this.interruption.state;
    if (this.drawFailure) return "failed";
    if (!this.scene) return "connecting";
    const { width, height } = this.room();
    const fits = this.playback || (this.scene.window.width === width && this.scene.window.height === height);
    return this.isDrawn && fits ? "ready" : "drawing";
  }

  private report(): void {
    const state = this.currentState();
    if (this.getAttribute("state") !== state) this.setAttribute("state", state);
    const error = this.drawFailure ?? this.scene?.error;
    const reminder = this.drawFailure || this.scene?.replies.standsStill ? "Out of date" : undefined;
    const main: Message = this.interruption
      ? { text: this.interruption.message, isError: state === "failed", canBeDismissed: false }
      : { text: error ?? this.playback?.notice ?? "", isError: error !== undefined, canBeDismissed: true, reminder };
    this.notice.show(this.download ? [main, this.download] : [main]);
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
