// Turns a scene into steps for the renderer, and owns everything that they need on the GPU.
import type { AxisView } from "../axes/AxisView";
import type { Pixel } from "../axes/geometry";
import { type PlotProjection, pixelProjection, plotProjection } from "../axes/PlotProjection";
import { Compositor, type DrawPlan } from "../gl/effects/Compositor";
import type { RenderSurface } from "../gl/RenderSurface";
import { type Memo, memoize } from "../memoize";
import type { DrawContext, PrimitiveView } from "../primitives/PrimitiveView";
import { GlyphAtlas } from "../primitives/text/GlyphAtlas";
import { createView } from "../primitives/views";
import type { LayerNode, Primitive, Scene } from "../wire/protocol.generated";
import type { Blocks } from "./Blocks";
import { DecorationPainter } from "./DecorationPainter";
import type { Quality } from "./DrawLoop";
import { plotOf } from "./HiddenPlots";
import { PanelPainter } from "./PanelPainter";
import { type DrawnLayer, type PickedElement, Picker } from "./Picker";
import { planPlots } from "./planPlots";
import { ResourceMap } from "./ResourceMap";

/** The atlas doubles each time it fills, so this many tries reach its largest size. */
const MOST_ATLAS_TRIES = 5;

/** Returns the element of a layer that grows along with the one under the pointer. */
function enlargedIn(id: string, { hoverGroups }: LayerNode, { source, index }: PickedElement): number | undefined {
  if (source.id === id) return index;
  const pointed = source.layer.hoverGroups;
  if (!pointed || pointed.scope !== hoverGroups?.scope) return undefined;
  const found = hoverGroups.groups.values.indexOf(pointed.groups.at(index));
  return found < 0 ? undefined : found;
}

export class Painter {
  /** The element that is drawn larger because the pointer is over it. */
  enlarged: PickedElement | undefined;
  private readonly pickers: Record<"pointing" | "inspecting", Picker>;
  private readonly atlas = new GlyphAtlas();
  private readonly compositor: Compositor;
  private readonly layers = new ResourceMap<{ view: PrimitiveView<Primitive>; cached: Memo<PlotProjection> }>(
    ({ view }) => view.dispose(),
  );
  private readonly decorations = new ResourceMap<DecorationPainter>((painter) => painter.dispose());
  private readonly panels = new ResourceMap<PanelPainter>((painter) => painter.dispose());
  private readonly cachedPixels = memoize<PlotProjection>();

  constructor(
    private readonly surface: RenderSurface,
    private readonly blocks: Blocks,
  ) {
    const { renderer } = surface;
    this.compositor = new Compositor(renderer);
    this.pickers = { pointing: new Picker(renderer), inspecting: new Picker(renderer) };
  }

  /** Draws the scene, and returns how well. */
  paint(scene: Scene, quality: Quality): Quality {
    this.surface.claim();
    this.panels.keepFor(scene.blocks);
    this.layers.keepFor(Object.fromEntries(Object.entries(scene.layers).map(([id, layer]) => [id, layer.primitive])));
    this.decorations.keepFor(scene.blocks);
    const pixels = this.cachedPixels([scene.size], () => pixelProjection(scene.size));
    let plans: DrawPlan[] = [];
    for (let tries = 0, generation = 0; generation !== this.atlas.generation && tries < MOST_ATLAS_TRIES; tries++) {
      generation = this.atlas.generation;
      plans = scene.order.flatMap((id) => this.planOf(scene, id, pixels, quality === "preview") ?? []);
    }
    const smoothingMatters = this.compositor.draw(plans, pixels, scene.look.background, quality === "full");
    this.surface.present();
    if (plans.some(({ isPreview }) => isPreview)) return "preview";
    return smoothingMatters && quality !== "full" ? "rough" : "full";
  }

  /** Each purpose keeps the ids that it drew, so that events and tooltips do not make each other draw again. */
  pick(
    axis: AxisView,
    purpose: keyof Painter["pickers"],
    isWanted: (layer: LayerNode) => boolean,
    at: Pixel,
    radius: number,
  ): PickedElement | undefined {
    this.surface.claim();
    return this.pickers[purpose].find(this.layersOf(axis), isWanted, at, radius);
  }

  dispose(): void {
    for (const resources of [this.layers, this.decorations, this.panels]) resources.keepFor({});
    for (const resource of [this.compositor, this.atlas, ...Object.values(this.pickers)]) resource.dispose();
  }

  private get context(): DrawContext {
    return { ratio: this.surface.ratio, atlas: this.atlas, inSoftware: this.surface.renderer.inSoftware };
  }

  private planOf(scene: Scene, id: string, pixels: PlotProjection, preview: boolean): DrawPlan | undefined {
    const node = scene.blocks[id];
    if (node?.kind === "PanelNode") {
      const steps = this.panels
        .obtain(id, node.kind, () => new PanelPainter())
        .steps(node, this.blocks.hidden, scene.size, pixels, this.context);
      return { steps: () => steps };
    }
    const axis = this.blocks.axes.get(id);
    if (!node || node.kind === "WidgetNode" || !axis) return undefined;
    const { projection, decoration } = axis.picture();
    const painter = this.decorations.obtain(id, node.kind, () => new DecorationPainter());
    const { behind, inFront } = painter.steps(decoration, pixels, this.context);
    const layers = this.layersOf(axis, preview);
    const plots = planPlots(layers, projection, node.body.lighting, this.surface.renderer.canSumFloats);
    const isPreview = layers.some((layer) => layer.isPreview);
    return { ...plots, isPreview, steps: (layer) => [...behind, ...plots.steps(layer), ...inFront] };
  }

  /** Returns an axis's primitives as they are drawn now. */
  layersOf(axis: AxisView, preview = false): DrawnLayer[] {
    const { plots, lighting } = axis.node.body;
    const ofAxis = axis.picture().projection;
    return plots.flatMap((id) => {
      const layer = this.blocks.scene?.layers[id];
      if (!layer || this.blocks.hidden.hidesPrimitive(id)) return [];
      const { primitive, renderSettings } = layer;
      const { view, cached } = this.layers.obtain(id, primitive.kind, () => ({
        view: createView(primitive.kind),
        cached: memoize<PlotProjection>(),
      }));
      const projection = cached([ofAxis, renderSettings], () => plotProjection(ofAxis, renderSettings));
      const hovered = this.enlarged && enlargedIn(id, layer, this.enlarged);
      const draw = view.draw(primitive, projection, { ...this.context, lighting, hovered, preview });
      draw.shader.define({
        PLANES: renderSettings.planes.length,
        WEIGHTED: renderSettings.transparency && projection.solid,
      });
      return [{ ...draw, id, plot: plotOf(id), layer, view, projection }];
    });
  }
}
