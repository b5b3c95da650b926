import { decorateFlatAxis } from "../axes/flatDecoration";
import { clamp, height, middle, type Pixel, span, width } from "../axes/geometry";
import { part, shifted, zoomed } from "../axes/limits";
import { flatProjection, IDENTITY } from "../axes/Projection";
import type { FlatAxisNode, Interval, Ruler } from "../wire/protocol.generated";
import { type AxisPicture, AxisView } from "./AxisView";

type Limits = readonly [Interval, Interval];

/** A narrower box is taken for a slip of the hand. */
const LEAST_BOX = 3;

export const signedRadius = (ruler: Ruler, limits: Interval): number => (ruler.reversed ? -0.5 : 0.5) * span(limits);

export class FlatAxisView extends AxisView<FlatAxisNode, Limits> {
  override ownLimits(): readonly Interval[] {
    return this.chosen ?? [];
  }

  override zoomsToBox(): boolean {
    return true;
  }

  override zoomToBox(from: Pixel, to: Pixel): void {
    if (Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < LEAST_BOX) return;
    this.change(from, to, (limits, a, b) => part(limits, clamp(a, 0, 1), clamp(b, 0, 1)));
  }

  drag(from: Pixel, to: Pixel): void {
    this.change(from, to, (limits, a, b) => shifted(limits, a - b));
  }

  zoom(at: Pixel, factor: number): void {
    this.change(at, at, (limits, pivot) => zoomed(limits, pivot, factor));
  }

  protected compose(): AxisPicture {
    const [x, y] = this.limits();
    const radius = { x: signedRadius(this.node.x, x), y: signedRadius(this.node.y, y) };
    return {
      projection: flatProjection(IDENTITY, { x: middle(x), y: middle(y) }, radius, this.node.box),
      decoration: decorateFlatAxis(this.node, x, y, this.around),
    };
  }

  private limits(): Limits {
    return this.chosen ?? [this.node.x.limits, this.node.y.limits];
  }

  /** Edits each direction, given two pixels as fractions of its limits. */
  private change(from: Pixel, to: Pixel, edit: (limits: Interval, from: number, to: number) => Interval): void {
    const { box } = this.node;
    const fraction = (ruler: Ruler, drawn: number) => (ruler.reversed ? 1 - drawn : drawn);
    const across = (pixel: Pixel) => fraction(this.node.x, (pixel.x - box.left) / width(box));
    const up = (pixel: Pixel) => fraction(this.node.y, (pixel.y - box.bottom) / height(box));
    const [x, y] = this.limits();
    this.choose([edit(x, across(from), across(to)), edit(y, up(from), up(to))]);
  }
}
