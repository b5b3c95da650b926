import { distance, grown, type Pixel } from "../axes/geometry";
import { pixelProjection } from "../axes/Projection";
import { type Staged, staged, unstaged } from "../axes/staging";
import type { AxisView } from "../blocks/AxisView";
import { plotOf } from "../blocks/HiddenPlots";
import { Pass, type Step } from "../gl/Draw";
import { Compositor, type Plan } from "../gl/effects/Compositor";
import type { Renderer } from "../gl/Renderer";
import type { Hit, PrimitiveView, Screen } from "../primitives/PrimitiveView";
import { GlyphAtlas } from "../primitives/text/GlyphAtlas";
import { createView } from "../primitives/views";
import { type Remember, remembered } from "../remembered";
import { advance } from "../text/fonts";
import type { LayerNode, Primitive, Scene } from "../wire/protocol.generated";
import type { Blocks } from "./Blocks";
import { DecorationPainter } from "./DecorationPainter";
import { Keyed } from "./Keyed";
import { PanelPainter } from "./PanelPainter";
import { type PlotDraw, planPlots, stacked } from "./planPlots";

interface Plot extends PlotDraw {
  readonly id: string;
  readonly layer: LayerNode;
  readonly view: PrimitiveView<Primitive>;
}

/** The element of a primitive that is at some place. */
export interface Found extends Hit {
  readonly primitive: string;
}

/** A click counts within this many logical pixels of an element. */
const PICK_RADIUS = 4;
/** The atlas doubles each time it fills, so this many tries reach its largest size. */
const MOST_ATLAS_TRIES = 5;

/** Turns a scene into steps for the renderer, and owns everything that they need on the GPU. */
export class Painter {
  /** The element that has grown under the pointer. */
  hovered: Found | undefined;
  private readonly atlas = new GlyphAtlas();
  private readonly compositor: Compositor;
  private readonly layers = new Keyed<{ view: PrimitiveView<Primitive>; remember: Remember<Staged> }>(({ view }) =>
    view.dispose(),
  );
  private readonly decorations = new Keyed<DecorationPainter>((painter) => painter.dispose());
  private readonly panels = new Keyed<PanelPainter>((painter) => painter.dispose());
  private readonly rememberPixels = remembered<Staged>();

  constructor(
    private readonly renderer: Renderer,
    private readonly blocks: Blocks,
  ) {
    this.compositor = new Compositor(renderer);
  }

  /** Draws the scene. Returns whether a smooth frame differs from a rough one. */
  paint(scene: Scene, smooth: boolean): boolean {
    this.panels.keepFor(scene.blocks);
    this.layers.keepFor(Object.fromEntries(Object.entries(scene.layers).map(([id, layer]) => [id, layer.primitive])));
    this.decorations.keepFor(scene.blocks);
    const pixels = this.rememberPixels([scene.size], () => unstaged(pixelProjection(scene.size)));
    let plans: Plan[] = [];
    for (let tries = 0, generation = 0; generation !== this.atlas.generation && tries < MOST_ATLAS_TRIES; tries++) {
      generation = this.atlas.generation;
      plans = scene.order.flatMap((id) => this.planOf(scene, id, pixels) ?? []);
    }
    return this.compositor.draw(plans, pixels, scene.look.background, smooth);
  }

  /** Finds the element of a wanted layer that is nearest to a pixel. In 3D, whatever stands before it hides it. */
  pick(scene: Scene, axis: AxisView, at: Pixel, isWanted: (layer: LayerNode) => boolean): Found | undefined {
    if (!axis.node.body.plots.some((id) => scene.layers[id] && isWanted(scene.layers[id]))) return undefined;
    let nextId = 1;
    const steps = stacked(this.plotsOf(scene, axis))
      .filter(({ layer, projection }) => isWanted(layer) || (projection.solid && !layer.staging.transparency))
      .map((plot) => {
        const pickBase = isWanted(plot.layer) ? nextId : 0;
        if (pickBase > 0) nextId += plot.view.idCount(plot.layer.primitive);
        return { ...plot, pass: Pass.pick, pickBase };
      });
    const found = this.nearestId(steps, at);
    const plot = found && steps.findLast(({ pickBase }) => pickBase > 0 && pickBase <= found.id);
    const hit = found && plot?.view.hit(plot.layer.primitive, found.id - plot.pickBase, found.pixel, plot.projection);
    return hit && plot && { primitive: plot.id, ...hit };
  }

  dispose(): void {
    for (const resources of [this.layers, this.decorations, this.panels]) resources.keepFor({});
    this.compositor.dispose();
    this.atlas.dispose();
  }

  private get screen(): Screen {
    return { ratio: this.renderer.ratio, atlas: this.atlas };
  }

  private planOf(scene: Scene, id: string, pixels: Staged): Plan | undefined {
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
    const plots = planPlots(this.plotsOf(scene, axis), projection, axis.node.body.lighting, this.renderer.canSumFloats);
    return { ...plots, steps: (layer) => [...behind, ...plots.steps(layer), ...inFront] };
  }

  private plotsOf(scene: Scene, axis: AxisView): Plot[] {
    const { plots, lighting } = axis.node.body;
    const ofAxis = axis.picture().projection;
    return plots.flatMap((id) => {
      const layer = scene.layers[id];
      if (!layer || this.blocks.hidden.hidesPrimitive(id)) return [];
      const { primitive, staging } = layer;
      const { view, remember } = this.layers.obtain(id, primitive.kind, () => ({
        view: createView(primitive.kind),
        remember: remembered<Staged>(),
      }));
      const projection = remember([ofAxis, staging], () => staged(ofAxis, staging));
      const hovered = this.hovered?.primitive === id ? this.hovered.index : undefined;
      const draw = view.draw(primitive, projection, { ...this.screen, lighting, hovered });
      draw.shader.define({ PLANES: staging.planes.length, WEIGHTED: staging.transparency && projection.solid });
      return [{ ...draw, id, plot: plotOf(id), layer, view, projection }];
    });
  }

  private nearestId(steps: readonly Step[], at: Pixel): { id: number; pixel: Pixel } | undefined {
    const { ratio } = this.renderer;
    const [x, y, reach] = [Math.floor(at.x * ratio), Math.floor(at.y * ratio), Math.ceil(PICK_RADIUS * ratio)];
    const box = grown({ left: x, right: x + 1, bottom: y, top: y + 1 }, reach);
    const side = 2 * reach + 1;
    const pixelOf = (i: number) => ({
      x: (box.left + (i % side) + 0.5) / ratio,
      y: (box.bottom + Math.floor(i / side) + 0.5) / ratio,
    });
    return Array.from(this.renderer.readIds(steps, box), (id, i) => ({ id, pixel: pixelOf(i) }))
      .filter(({ id, pixel }) => id > 0 && distance(pixel, at) <= PICK_RADIUS + 0.5)
      .sort((a, b) => distance(a.pixel, at) - distance(b.pixel, at))[0];
  }
}
