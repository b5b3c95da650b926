// Schedules frames: one at a time, only after a change, and at a lower quality while full ones are too slow.
import { clamp } from "../axes/geometry";

/** From worst to best. A preview leaves out part of a large plot, and a rough picture the smoothing of surfaces. */
export const QUALITIES = ["preview", "rough", "full"] as const;
export type Quality = (typeof QUALITIES)[number];

export interface Drawn {
  /** This is higher than what was asked for if the lower quality would have looked the same. */
  readonly quality: Quality;
  /** The milliseconds that a lower quality could shorten, if anything was painted. */
  readonly cost?: number;
}

export interface Drawing {
  /** Draws, and resolves when the GPU is done. */
  draw(quality: Quality): Promise<Drawn>;
  /** Whether a gesture is changing the view. */
  isMoving(): boolean;
  /** All that was asked for is on the screen at full quality. */
  settled(): void;
  failed(error: unknown): void;
}

/** The idle time before a picture is drawn again in full. After a preview, it is the time that a full frame takes. */
const REST_MS = { least: 120, most: 1000 };
/** Where a full frame takes no longer than this, every frame is full. */
const QUICK_MS = 34;
/** Where it takes longer than this, gestures are previewed. */
const SLOW_MS = 45;

export class DrawLoop {
  running = false;
  private dirty = false;
  private stopped = false;
  private isAtRest = false;
  private fullCost = 0;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly drawing: Drawing) {}

  invalidate(): void {
    this.request(false);
  }

  /** Asks for full quality without waiting for quiet. */
  refine(): void {
    this.request(true);
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.restTimer);
  }

  private request(atRest: boolean): void {
    clearTimeout(this.restTimer);
    this.dirty = true;
    this.isAtRest = atRest;
    if (this.running) return;
    this.running = true;
    this.run().catch((error: unknown) => {
      this.running = false;
      this.drawing.failed(error);
    });
  }

  private affordable(): Quality {
    if (this.isAtRest || this.fullCost <= QUICK_MS) return "full";
    return this.fullCost > SLOW_MS && this.drawing.isMoving() ? "preview" : "rough";
  }

  private async run(): Promise<void> {
    let shown: Quality = "full";
    while (this.dirty) {
      await new Promise(requestAnimationFrame);
      if (this.stopped) return;
      this.dirty = false;
      const { quality, cost } = await this.drawing.draw(this.affordable());
      if (quality === "full") this.fullCost = cost ?? this.fullCost;
      shown = quality;
    }
    this.running = false;
    if (this.stopped) return;
    if (shown === "full") return this.drawing.settled();
    const quiet = clamp(shown === "preview" ? this.fullCost : 0, REST_MS.least, REST_MS.most);
    this.restTimer = setTimeout(() => this.refine(), quiet);
  }
}
