// The base of all kinds of axis. A view holds the program's node and this viewer's camera, and applies gestures.
import { valueText } from "../inspector/values";
import { memoize } from "../memoize";
import type { AxisNode, Dimensions, Freedom, Interval, Rect, Ruler } from "../wire/protocol.generated";
import type { AxisPicture } from "./AxisPicture";
import type { Dimension, Pixel } from "./geometry";
import type { PlotProjection } from "./PlotProjection";
import type { ViewerLimits } from "./ViewerLimits";

export const RADIANS_PER_PIXEL = 0.01;
/** A camera stops just short of the poles, where it would have no direction to the right. */
export const MOST_ELEVATION = Math.PI / 2 - 0.001;
const ONLY = ["X_ONLY", "Y_ONLY", "Z_ONLY"] as const;

export const allows = (freedom: Freedom, d: Dimension): boolean => freedom === "FREE" || freedom === ONLY[d];

export abstract class AxisView<Node extends AxisNode = AxisNode, Camera = unknown> {
  /** What screen readers call this kind of axis. */
  abstract readonly kindName: string;
  /** What they call the rulers that have no label. */
  readonly rulerNames: readonly string[] = ["x", "y", "z"];
  /** The other axes of this kind on the very same box, such as a second y axis. */
  overlaid: readonly this[] = [];
  /** The camera that this viewer's gestures have made, if any. */
  protected camera: Camera | undefined;
  private readonly cached = memoize<AxisPicture>();

  constructor(
    public node: Node,
    protected figure: Dimensions,
    protected readonly limits: ViewerLimits,
  ) {}

  update(node: Node, figure: Dimensions): void {
    if (node.body.cameraKey !== this.node.body.cameraKey) this.camera = undefined;
    this.node = node;
    this.figure = figure;
  }

  /** Returns the same object until something changes. */
  picture(): AxisPicture {
    const limits = this.rulers().map((ruler) => this.limits.of(ruler));
    return this.cached([this.node, this.figure, this.camera, ...limits], () => this.compose());
  }

  /** Returns what the viewer sees of each ruler. */
  visibleLimits(): readonly Interval[] {
    return this.rulers().map((ruler) => this.limits.of(ruler));
  }

  /** Goes back to following the program. */
  reset(): void {
    this.camera = undefined;
    for (const ruler of this.rulers()) this.limits.reset(ruler);
  }

  /** Stops following the program's limits, and returns the function that follows them again. */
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

  /** Returns a line of the tooltip for each coordinate of an element. */
  coordinateLines(values: readonly number[], projection: PlotProjection): string[] {
    return values.map((value, d) => `${"xyz"[d]}: ${this.coordinateText(value, d, projection)}`);
  }

  protected coordinateText(value: number, d: number, { renderSettings: { xUnits, yUnits } }: PlotProjection): string {
    return valueText(value, ([xUnits, yUnits][d] ?? "DATA") === "DATA" ? this.node.body.valueKinds[d] : undefined);
  }

  abstract rulers(): readonly Ruler[];

  /** Follows the pointer for one step. `alternate` is a drag with Shift, with the middle button, or with two fingers. */
  abstract drag(from: Pixel, to: Pixel, alternate: boolean): void;

  /** Scales the limits by a factor, so that below 1 zooms in. */
  abstract zoom(at: Pixel, factor: number): void;

  protected abstract compose(): AxisPicture;
}
