import { memoize } from "../memoize";
import type { AxisNode, Freedom, Rect, Ruler } from "../wire/protocol.generated";
import type { Decoration, Surroundings } from "./Decoration";
import type { Dimension, Pixel } from "./geometry";
import type { Projection } from "./Projection";
import type { ViewerLimits } from "./ViewerLimits";

export interface AxisPicture {
  readonly projection: Projection;
  readonly decoration: Decoration;
}

const ONLY = ["X_ONLY", "Y_ONLY", "Z_ONLY"] as const;

export const allows = (freedom: Freedom, d: Dimension): boolean => freedom === "FREE" || freedom === ONLY[d];

/** An axis as one viewer sees it: the program's node, and what this viewer's gestures have made of it. */
export abstract class AxisView<Node extends AxisNode = AxisNode, Camera = unknown> {
  /** This viewer's own, if it has turned or moved the view. */
  protected camera: Camera | undefined;
  private readonly cached = memoize<AxisPicture>();

  constructor(
    public node: Node,
    protected around: Surroundings,
    protected readonly limits: ViewerLimits,
  ) {}

  update(node: Node, around: Surroundings): void {
    if (node.body.cameraKey !== this.node.body.cameraKey) this.camera = undefined;
    this.node = node;
    this.around = around;
  }

  /** Returns the same object until something changes. */
  picture(): AxisPicture {
    return this.cached(
      [this.node, this.around.figure, this.camera, ...this.rulers().map((ruler) => this.limits.of(ruler))],
      () => this.compose(),
    );
  }

  /** Goes back to following the program. */
  reset(): void {
    this.camera = undefined;
    for (const ruler of this.rulers()) this.limits.reset(ruler);
  }

  /** Stops following the program's limits, and returns what resumes that. */
  freezeLimits(): () => void {
    const following = this.rulers().filter((ruler) => !this.limits.has(ruler));
    for (const ruler of following) this.limits.choose(ruler, ruler.limits);
    return () => {
      for (const ruler of following) this.limits.reset(ruler);
    };
  }

  /** Returns the box that a drag with Shift marks, or nothing if such a drag does something else here. */
  markedBox(_from: Pixel, _to: Pixel): Rect | undefined {
    return undefined;
  }

  zoomToBox(_box: Rect): void {}

  /** Returns this viewer's own camera in a form that can be sent, or no numbers if it has none. */
  cameraNumbers(): number[] {
    return [];
  }

  /** Takes what `cameraNumbers` gave. Anything else resets the camera. */
  setCameraNumbers(_numbers: readonly number[]): void {}

  abstract rulers(): readonly Ruler[];

  /** Follows the pointer for one step. `alternate` is a drag with Shift, with the middle button, or with two fingers. */
  abstract drag(from: Pixel, to: Pixel, alternate: boolean): void;

  /** Scales the limits by a factor, so that below 1 zooms in. */
  abstract zoom(at: Pixel, factor: number): void;

  protected abstract compose(): AxisPicture;
}
