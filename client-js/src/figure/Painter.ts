import type { Pixel } from "../axes/geometry";
import { pixelProjection } from "../axes/Projection";
import { type Staged, staged, unstaged } from "../axes/staging";
import type { AxisView } from "../blocks/AxisView";
import { plotOf } from "../blocks/HiddenPlots";
import { Compositor, type Plan } from "../gl/effects/Compositor";
import type { Surface } from "../gl/Surface";
import type { PrimitiveView, Screen } from "../primitives/PrimitiveView";
import { GlyphAtlas } from "../primitives/text/GlyphAtlas";
import { createView } from "../primitives/views";
import { type Remember, remembered } from "../remembered";
import { advance } from "../text/fonts";
import type { LayerNode, Primitive, Scene } from "../wire/protocol.generated";
import type { Blocks } from "./Blocks";
import { DecorationPainter } from "./DecorationPainter";
import type { Quality } from "./DrawLoop";
import { Keyed } from "./Keyed";
import { PanelPainter } from "./PanelPainter";
import { type DrawnLayer, type Found, Picker } from "./Picker";
import { planPlots } from "./planPlots";

/** The atlas doubles each time it fills, so this many tries reach its largest size. */
const MOST_ATLAS_TRIES = 5;

/** Returns the element of a layer that grows along with the one under the pointer. */
function growingIn(id: string, { hoverGroups }: LayerNode, { of, index }: Found): number | undefined {
  if (of.id === id) return index;
  const pointed = of.layer.hoverGroups;
  if (!pointed || pointed.scope !== hoverGroups?.scope) return undefined;
  const found = hoverGroups.groups.values.indexOf(pointed.groups.at(index));
  return found < 0 ? undefined : found;
}

/** Turns a scene into steps for the renderer, and owns everything that they need on the GPU. */
export class Painter {
  /** The element that has grown under the pointer. */
  grown: Found | undefined;
  private readonly pickers: Record<"pointing" | "inspecting", Picker>;
  private readonly atlas = new GlyphAtlas();
  private readonly compositor: Compositor;
  private readonly layers = new Keyed<{ view: PrimitiveView<Primitive>; remember: Remember<Staged> }>(({ view }) =>
    view.dispose(),
  );
  private readonly decorations = new Keyed<DecorationPainter>((painter) => painter.dispose());
  private readonly panels = new Keyed<PanelPainter>((painter) => painter.dispose());
  private readonly rememberPixels = remembered<Staged>();

  constructor(
    private readonly surface: Surface,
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
    const pixels = this.rememberPixels([scene.size], () => unstaged(pixelProjection(scene.size)));
    let plans: Plan[] = [];
    for (let tries = 0, generation = 0; generation !== this.atlas.generation && tries < MOST_ATLAS_TRIES; tries++) {
      generation = this.atlas.generation;
      plans = scene.order.flatMap((id) => this.planOf(scene, id, pixels, quality === "sketch") ?? []);
    }
    const smoothingMatters = this.compositor.draw(plans, pixels, scene.look.background, quality === "full");
    this.surface.present();
    if (plans.some(({ isSketch }) => isSketch)) return "sketch";
    return smoothingMatters && quality !== "full" ? "rough" : "full";
  }

  /** Each purpose keeps the ids that it drew, so that the two do not undo each other's work. */
  pick(
    axis: AxisView,
    purpose: keyof Painter["pickers"],
    isWanted: (layer: LayerNode) => boolean,
    at: Pixel,
    radius: number,
  ): Found | undefined {
    this.surface.claim();
    return this.pickers[purpose].find(this.layersOf(axis), isWanted, at, radius);
  }

  dispose(): void {
    for (const resources of [this.layers, this.decorations, this.panels]) resources.keepFor({});
    for (const resource of [this.compositor, this.atlas, ...Object.values(this.pickers)]) resource.dispose();
  }

  private get screen(): Screen {
    return { ratio: this.surface.ratio, atlas: this.atlas, inSoftware: this.surface.renderer.inSoftware };
  }

  private planOf(scene: Scene, id: string, pixels: Staged, sketch: boolean): Plan | undefined {
    const node = scene.blocks[id];
    if (node?.kind === "PanelNode") {
      const steps = this.panels
        .obtain(id, node.kind, () => new PanelPainter())
        .steps(node, this.blocks.hidden, { figure: scene.size, advance }, pixels, this.screen);
      return { steps: () => steps };
    }
    const axis = this.blocks.axes.get(id);
    if (!axis) return undefined;
    const { projection, decoration } = axis.picture();
    const painter = this.decorations.obtain(id, axis.node.kind, () => new DecorationPainter());
    const { behind, inFront } = painter.steps(decoration, pixels, this.screen);
    const layers = this.layersOf(axis, sketch);
    const plots = planPlots(layers, projection, axis.node.body.lighting, this.surface.renderer.canSumFloats);
    const isSketch = layers.some((layer) => layer.isSketch);
    return { ...plots, isSketch, steps: (layer) => [...behind, ...plots.steps(layer), ...inFront] };
  }

  /** Returns an axis's primitives as they are drawn now. */
  layersOf(axis: AxisView, sketch = false): DrawnLayer[] {
    const { plots, lighting } = axis.node.body;
    const ofAxis = axis.picture().projection;
    return plots.flatMap((id) => {
      const layer = this.blocks.scene?.layers[id];
      if (!layer || this.blocks.hidden.hidesPrimitive(id)) return [];
      const { primitive, renderSettings } = layer;
      const { view, remember } = this.layers.obtain(id, primitive.kind, () => ({
        view: createView(primitive.kind),
        remember: remembered<Staged>(),
      }));
      const projection = remember([ofAxis, renderSettings], () => staged(ofAxis, renderSettings));
      const hovered = this.grown && growingIn(id, layer, this.grown);
      const draw = view.draw(primitive, projection, { ...this.screen, lighting, hovered, sketch });
      draw.shader.define({
        PLANES: renderSettings.planes.length,
        WEIGHTED: renderSettings.transparency && projection.solid,
      });
      return [{ ...draw, id, plot: plotOf(id), layer, view, projection }];
    });
  }
}
