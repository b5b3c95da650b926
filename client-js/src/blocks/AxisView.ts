import type { Decoration, Surroundings } from "../axes/Decoration";
import type { Pixel } from "../axes/geometry";
import type { Projection } from "../axes/Projection";
import type { BoxAxisNode, FlatAxisNode, Interval, PolarAxisNode } from "../wire/protocol.generated";

export type AxisNode = FlatAxisNode | BoxAxisNode | PolarAxisNode;

export interface AxisPicture {
  readonly projection: Projection;
  readonly decoration: Decoration;
}

/** An axis as one viewer sees it: the program's node, and what this viewer's gestures have made of it. */
export abstract class AxisView<Node extends AxisNode = AxisNode, Own = unknown> {
  private own: Own | undefined;
  private latest: AxisPicture | undefined;

  constructor(
    public node: Node,
    protected around: Surroundings,
  ) {}

  update(node: Node, around: Surroundings): void {
    if (node.body.viewKey !== this.node.body.viewKey) this.own = undefined;
    if (node !== this.node || around.figure !== this.around.figure) this.latest = undefined;
    this.node = node;
    this.around = around;
  }

  /** Returns the same object until something changes. */
  picture(): AxisPicture {
    this.latest ??= this.compose();
    return this.latest;
  }

  /** Goes back to following the program. */
  reset(): void {
    this.choose(undefined);
  }

  /** Returns what the server needs to lay the figure out for this viewer; nothing while it follows the program. */
  ownLimits(): readonly Interval[] {
    return [];
  }

  /** Returns whether a drag with Shift marks a box to zoom to. */
  zoomsToBox(): boolean {
    return false;
  }

  zoomToBox(_from: Pixel, _to: Pixel): void {}

  /** Follows the pointer for one step. `alternate` is a drag with Shift, with another button, or with two fingers. */
  abstract drag(from: Pixel, to: Pixel, alternate: boolean): void;

  /** Scales the limits by a factor, so that below 1 zooms in. */
  abstract zoom(at: Pixel, factor: number): void;

  protected abstract compose(): AxisPicture;

  protected get chosen(): Own | undefined {
    return this.own;
  }

  protected choose(own: Own | undefined): void {
    this.own = own;
    this.latest = undefined;
  }
}
