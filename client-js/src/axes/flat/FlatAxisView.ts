// Pans and zooms a flat axis.
import type { FlatAxisNode, Freedom, Interval, Rect, Ruler, ScaleRule } from "../../wire/protocol.generated";
import type { AxisPicture } from "../AxisPicture";
import { AxisView, allows } from "../AxisView";
import { boundsOf, clampedTo, height, type Pixel, width } from "../geometry";
import { part, shifted, withAspect, zoomed } from "../limits";
import { rulerState } from "../RulerState";
import { flatAxisPicture } from "./FlatAxisPicture";

/** Takes a scale, the limits, and two pixels as fractions of them. */
type Edit = (scale: ScaleRule, limits: Interval, from: number, to: number) => Interval;

/** A narrower box is taken to be an accident. */
const LEAST_BOX = 3;

export class FlatAxisView extends AxisView<FlatAxisNode> {
  readonly kindName = "Chart";

  rulers(): readonly [Ruler, Ruler] {
    return [this.node.x, this.node.y];
  }

  override reset(): void {
    for (const view of [this, ...this.overlaid]) for (const ruler of view.rulers()) this.limits.reset(ruler);
  }

  override markedBox(from: Pixel, to: Pixel): Rect | undefined {
    const { box, body } = this.node;
    const { boxZoom } = body.gestures;
    if (boxZoom === "OFF") return undefined;
    const marked = boundsOf([from, clampedTo(box, to)]);
    const [across, up] = [allows(boxZoom, 0) ? marked : box, allows(boxZoom, 1) ? marked : box];
    return { left: across.left, right: across.right, bottom: up.bottom, top: up.top };
  }

  override zoomToBox(box: Rect): void {
    if (Math.min(width(box), height(box)) < LEAST_BOX) return;
    this.change("boxZoom", { x: box.left, y: box.bottom }, { x: box.right, y: box.top }, part);
  }

  drag(from: Pixel, to: Pixel): void {
    this.change("pan", from, to, (scale, limits, a, b) => shifted(scale, limits, a - b));
  }

  zoom(at: Pixel, factor: number): void {
    this.change("zoom", at, at, (scale, limits, pivot) => zoomed(scale, limits, pivot, factor));
  }

  protected compose(): AxisPicture {
    const [x, y] = this.visibleLimits();
    return flatAxisPicture(this.node, rulerState(this.node.x, x), rulerState(this.node.y, y), this.figure);
  }

  override visibleLimits(): [Interval, Interval] {
    const { x, y, box, limitAspect } = this.node;
    if (limitAspect === undefined) return [this.limits.of(x), this.limits.of(y)];
    return withAspect((limitAspect * width(box)) / height(box), x.scale, this.limits.of(x), y.scale, this.limits.of(y));
  }

  /** A gesture on one axis is a gesture on all that are overlaid. */
  private change(gesture: "pan" | "zoom" | "boxZoom", from: Pixel, to: Pixel, edit: Edit): void {
    const { box } = this.node;
    const drawn = (pixel: Pixel, d: 0 | 1) =>
      d === 0 ? (pixel.x - box.left) / width(box) : (pixel.y - box.bottom) / height(box);
    // All are worked out before any is chosen, so that a shared ruler moves once.
    const edits = [this, ...this.overlaid].flatMap((view) => {
      const freedom: Freedom = view.node.body.gestures[gesture];
      return ([0, 1] as const)
        .filter((d) => allows(freedom, d))
        .map((d) => {
          const ruler = view.rulers()[d];
          const fraction = (pixel: Pixel) => (ruler.reversed ? 1 - drawn(pixel, d) : drawn(pixel, d));
          return { ruler, limits: edit(ruler.scale, view.visibleLimits()[d], fraction(from), fraction(to)) };
        });
    });
    for (const { ruler, limits } of edits) this.limits.choose(ruler, limits);
  }
}
