/** A plain picture is one to which smoothing makes no difference. */
export type Drawn = "plain" | "rough" | "smooth";

export interface Drawing {
  /** Draws, and resolves when the GPU is done. */
  draw(smooth: boolean): Promise<Drawn>;
  /** All that was asked for is on the screen at full quality. */
  settled(): void;
  failed(error: unknown): void;
}

/** The quiet after which a rough picture is drawn again, smoothly. */
const REST_MS = 120;
/** Where a smooth frame takes no longer than this, every frame is smooth. */
const QUICK_MS = 34;

/** Draws only when something changed, and one frame at a time. */
export class DrawLoop {
  running = false;
  private dirty = false;
  private stopped = false;
  private smoothIsQuick = false;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly drawing: Drawing) {}

  invalidate(): void {
    this.request(false);
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.restTimer);
  }

  private request(atRest: boolean): void {
    clearTimeout(this.restTimer);
    this.dirty = true;
    if (this.running) return;
    this.running = true;
    this.run(atRest).catch((error: unknown) => {
      this.running = false;
      this.drawing.failed(error);
    });
  }

  private async run(atRest: boolean): Promise<void> {
    let rough = false;
    for (let smooth = atRest || this.smoothIsQuick; this.dirty; smooth = this.smoothIsQuick) {
      await new Promise(requestAnimationFrame);
      if (this.stopped) return;
      this.dirty = false;
      const started = performance.now();
      const drawn = await this.drawing.draw(smooth);
      if (drawn === "smooth") this.smoothIsQuick = performance.now() - started <= QUICK_MS;
      rough = drawn === "rough";
    }
    this.running = false;
    if (this.stopped) return;
    if (rough) this.restTimer = setTimeout(() => this.request(true), REST_MS);
    else this.drawing.settled();
  }
}
