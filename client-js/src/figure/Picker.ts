// Finds the element at a pixel by drawing ids in place of colors. It draws them again only when the picture changes.
import { WebGLRenderTarget } from "three";
import { distance, grown, type Pixel } from "../axes/geometry";
import { Pass } from "../gl/Draw";
import type { Renderer } from "../gl/Renderer";
import { memoize } from "../memoize";
import { forEachPixel } from "../primitives/elements";
import type { Hit, PrimitiveView } from "../primitives/PrimitiveView";
import type { LayerNode, Primitive } from "../wire/protocol.generated";
import { type PlotDraw, stacked } from "./planPlots";

/** A primitive as it is drawn. */
export interface DrawnLayer extends PlotDraw {
  readonly id: string;
  readonly layer: LayerNode;
  readonly view: PrimitiveView<Primitive>;
}

/** An element that is at some place. */
export interface PickedElement extends Hit {
  readonly source: DrawnLayer;
}

/** About the radius of a marker. */
const BEYOND_EDGE = 6;

export class Picker {
  private readonly ids = new WebGLRenderTarget(1, 1);
  private readonly cached = memoize<{ uses: number }>();

  constructor(private readonly renderer: Renderer) {}

  /** Finds the element of a wanted layer that is nearest to a pixel. In 3D, whatever stands before it hides it. */
  find(
    layers: readonly DrawnLayer[],
    isWanted: (layer: LayerNode) => boolean,
    at: Pixel,
    radius: number,
  ): PickedElement | undefined {
    let nextId = 1;
    const steps = stacked(layers)
      .filter(({ layer, projection }) => isWanted(layer) || (projection.solid && !layer.renderSettings.transparency))
      .map((drawn) => {
        const pickBase = isWanted(drawn.layer) ? nextId : 0;
        if (pickBase > 0) nextId += drawn.view.idCount(drawn.layer.primitive);
        return { ...drawn, pass: Pass.pick, pickBase };
      });
    if (nextId === 1) return undefined;
    const { ratio, size } = this.renderer;
    const inputs = steps.flatMap(({ layer, projection, pickBase }) => [layer, projection, pickBase]);
    const picture = this.cached([ratio, size, ...inputs], () => ({ uses: 0 }));
    const [x, y, reach] = [Math.floor(at.x * ratio), Math.floor(at.y * ratio), Math.ceil(radius * ratio)];
    const box = grown({ left: x, right: x + 1, bottom: y, top: y + 1 }, reach);
    // The first pick draws only around the pointer, since the picture may change before a second one.
    if (picture.uses < 2) this.renderer.run(steps, this.ids, [0, 0, 0, 0], picture.uses++ === 0 ? box : undefined);

    const side = 2 * reach + 1;
    const pixelAt = (i: number) => ({
      x: (box.left + (i % side) + 0.5) / ratio,
      y: (box.bottom + Math.floor(i / side) + 0.5) / ratio,
    });
    const nearest = Array.from(this.renderer.read(this.ids, box), (id, i) => ({ id, pixel: pixelAt(i) }))
      .filter(({ id, pixel }) => id > 0 && distance(pixel, at) <= radius + 0.5)
      .sort((a, b) => distance(a.pixel, at) - distance(b.pixel, at))[0];
    const source = nearest && steps.findLast(({ pickBase }) => pickBase > 0 && pickBase <= nearest.id);
    if (!source) return undefined;
    const drawn = nearest.id - source.pickBase;
    const id = nearestCenter(source, at, radius + BEYOND_EDGE) ?? source.view.elementOf?.(drawn) ?? drawn;
    const hit = source.view.hit(source.layer.primitive, id, nearest.pixel, source.projection);
    return hit && { ...hit, source };
  }

  dispose(): void {
    this.ids.dispose();
  }
}

/** Where many points share a pixel, the one that is drawn last is not the one that is meant. */
function nearestCenter({ layer, view, projection }: DrawnLayer, at: Pixel, reach: number): number | undefined {
  if (projection.solid || view.crowd === undefined) return undefined;

  let [nearest, least, around] = [0, Number.POSITIVE_INFINITY, 0];
  forEachPixel(view.elements(layer.primitive), projection, (index, x, y) => {
    const squared = (x - at.x) ** 2 + (y - at.y) ** 2;
    if (squared > reach * reach) return;
    around++;
    if (squared <= least) [nearest, least] = [index, squared];
  });
  return around > view.crowd ? nearest : undefined;
}
