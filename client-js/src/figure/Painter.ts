import { distance, grown, type Pixel } from "../axes/geometry";
import { type Projection, pixelProjection } from "../axes/Projection";
import type { AxisView } from "../blocks/AxisView";
import { type Draw, isSurface, Pass, type Step } from "../gl/Draw";
import type { Renderer } from "../gl/Renderer";
import type { PrimitiveView, Screen } from "../primitives/PrimitiveView";
import { GlyphAtlas } from "../primitives/text/GlyphAtlas";
import { createView } from "../primitives/views";
import { remembered } from "../remembered";
import { advance } from "../text/fonts";
import type { Clicked, Primitive, Scene } from "../wire/protocol.generated";
import type { Blocks } from "./Blocks";
import { DecorationPainter } from "./DecorationPainter";
import { Keyed } from "./Keyed";
import { PanelPainter } from "./PanelPainter";

interface Plot {
  readonly id: string;
  readonly node: Primitive;
  readonly view: PrimitiveView<Primitive>;
  readonly draw: Draw;
}

/** A click counts within this many logical pixels of an element. */
const PICK_RADIUS = 4;
/** The atlas doubles each time it fills, so this many tries reach its largest size. */
const MOST_ATLAS_TRIES = 5;

/** Turns a scene into steps for the renderer, and owns everything that they need on the GPU. */
export class Painter {
  private readonly atlas = new GlyphAtlas();
  private readonly primitives = new Keyed<PrimitiveView<Primitive>>((view) => view.dispose());
  private readonly decorations = new Keyed<DecorationPainter>((painter) => painter.dispose());
  private readonly panels = new Keyed<PanelPainter>((painter) => painter.dispose());
  private readonly rememberPixels = remembered<Projection>();

  constructor(
    private readonly renderer: Renderer,
    private readonly blocks: Blocks,
  ) {}

  /** Draws the scene. Returns whether it has edges that only multisampling smooths. */
  paint(scene: Scene, smooth: boolean): boolean {
    this.panels.keepFor(scene.blocks);
    this.primitives.keepFor(scene.primitives);
    this.decorations.keepFor(scene.blocks);
    let steps: Step[] = [];
    for (let tries = 0, generation = 0; generation !== this.atlas.generation && tries < MOST_ATLAS_TRIES; tries++) {
      generation = this.atlas.generation;
      steps = scene.order.flatMap((id) => this.stepsOf(scene, id));
    }
    const hasSurfaces = steps.some((step) => isSurface(step) && !step.isDecoration);
    this.renderer.draw(steps, scene.look.background, hasSurfaces && smooth);
    return hasSurfaces;
  }

  /** Finds the clickable element nearest to a pixel. In 3D, whatever stands before it hides it. */
  pick(scene: Scene, axis: AxisView, at: Pixel): Clicked | undefined {
    const { projection } = axis.picture();
    let nextId = 1;
    const plots = this.plotsOf(scene, axis).map((plot) => {
      const pickBase = scene.clickable.includes(plot.id) ? nextId : 0;
      if (pickBase > 0) nextId += plot.view.idCount(plot.node);
      return { ...plot, pickBase };
    });
    if (nextId === 1) return undefined;
    const steps = plots
      .filter(({ pickBase }) => pickBase > 0 || projection.solid)
      .map(({ draw, pickBase }) => ({ ...draw, projection, pass: Pass.pick, pickBase }));
    const found = this.nearestId(steps, at);
    const plot = found && plots.findLast(({ pickBase }) => pickBase > 0 && pickBase <= found.id);
    const hit = found && plot?.view.hit(plot.node, found.id - plot.pickBase, found.pixel, projection);
    return hit && plot && { kind: "Clicked", primitive: plot.id, ...hit };
  }

  dispose(): void {
    this.primitives.keepFor({});
    this.decorations.keepFor({});
    this.panels.keepFor({});
    this.atlas.dispose();
  }

  private get screen(): Screen {
    return { ratio: this.renderer.ratio, atlas: this.atlas };
  }

  private stepsOf(scene: Scene, id: string): Step[] {
    const pixels = this.rememberPixels([scene.size], () => pixelProjection(scene.size));
    const node = scene.blocks[id];
    if (node?.kind === "PanelNode") {
      return this.panels
        .obtain(id, node.kind, () => new PanelPainter())
        .steps(node, this.blocks.hidden, { figure: scene.size, advance }, pixels, this.screen);
    }
    const axis = this.blocks.axes.get(id);
    if (!axis) return [];
    const { projection, decoration } = axis.picture();
    const painter = this.decorations.obtain(id, axis.node.kind, () => new DecorationPainter());
    const { behind, inFront } = painter.steps(decoration, pixels, this.screen);
    return [
      ...behind,
      ...inOrder(
        this.plotsOf(scene, axis).map(({ draw }) => draw),
        projection,
      ),
      ...inFront,
    ];
  }

  private plotsOf(scene: Scene, axis: AxisView): Plot[] {
    return axis.node.body.plots.flatMap((id) => {
      const node = scene.primitives[id];
      if (!node || this.blocks.hidden.hidesPrimitive(id)) return [];
      const view = this.primitives.obtain(id, node.kind, () => createView(node.kind));
      return [{ id, node, view, draw: view.draw(node, axis.picture().projection, this.screen) }];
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

/**
 * In 2D, plots stack in their order. In 3D, the smoothed edges of markers, lines and text come last and write no depth;
 * otherwise each would cut a pale halo into whatever is drawn behind it later.
 */
function inOrder(draws: readonly Draw[], projection: Projection): Step[] {
  const steps = (some: readonly Draw[], pass: Step["pass"]) => some.map((draw) => ({ ...draw, projection, pass }));
  if (!projection.solid) return steps(draws, Pass.everything);
  const selfSmoothed = draws.filter((draw) => !isSurface(draw));
  return [
    ...steps(selfSmoothed, Pass.opaqueParts),
    ...steps(draws.filter(isSurface), Pass.everything),
    ...steps(selfSmoothed, Pass.translucentParts),
  ];
}
