// Finds the axis and the element at a pixel of the picture on the screen.
import type { AxisView } from "../axes/AxisView";
import type { Pixel } from "../axes/geometry";
import { dataAt } from "../axes/pixelMapping";
import type { Blocks } from "../figure/Blocks";
import type { Painter } from "../figure/Painter";
import type { DrawnLayer, PickedElement } from "../figure/Picker";
import type { EventKind, LayerNode, Spot, Vec3 } from "../wire/protocol.generated";

/** An element counts as hit within this many logical pixels. */
const HIT_RADIUS = 4;
const INSPECTOR_RADIUS = 10;
const ORIGIN: Vec3 = { x: 0, y: 0, z: 0 };

export const NOWHERE: Spot = { axis: "", pointer: ORIGIN, layer: "", index: -1, position: ORIGIN };

/** What is under the pointer. */
export interface HitResult {
  readonly axis: AxisView;
  readonly found?: PickedElement;
  readonly spot: Spot;
}

export const listensFor = (events: readonly EventKind[], kinds: readonly EventKind[]): boolean =>
  kinds.some((kind) => events.includes(kind));

export class HitTester {
  constructor(
    readonly blocks: Blocks,
    private readonly painter: () => Painter,
  ) {}

  /** Returns the frontmost wanted element; or else the frontmost axis that listens for one of the kinds, or any. */
  at(
    pixel: Pixel,
    kinds: readonly EventKind[],
    isWanted = (layer: LayerNode) => listensFor(layer.about.events, kinds),
  ): HitResult | undefined {
    const axes = this.blocks.entryAt(pixel) ? [] : this.blocks.axesAt(pixel);
    const [purpose, radius] = kinds.includes("INSPECT")
      ? (["inspecting", INSPECTOR_RADIUS] as const)
      : (["pointing", HIT_RADIUS] as const);
    for (const axis of axes) {
      const found = this.painter().pick(axis, purpose, isWanted, pixel, radius);
      if (found) return this.resultFor(axis, pixel, found);
    }
    const axis = axes.find(({ node }) => listensFor(node.body.events, kinds)) ?? axes[0];
    return axis && this.resultFor(axis, pixel);
  }

  resultFor(axis: AxisView, pixel: Pixel, found?: PickedElement): HitResult {
    const pointer = dataAt(axis.picture().projection, pixel, found?.position);
    const element = found && { layer: found.source.id, index: found.index, position: found.position };
    return { axis, found, spot: { ...NOWHERE, axis: this.blocks.idOf(axis), pointer, ...element } };
  }

  layersOf(axis: AxisView): DrawnLayer[] {
    return this.painter().layersOf(axis);
  }
}

export function hasListener({ axis, found }: HitResult, kinds: readonly EventKind[]): boolean {
  return listensFor([...axis.node.body.events, ...(found?.source.layer.about.events ?? [])], kinds);
}
