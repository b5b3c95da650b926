// Holds the views of a scene's blocks, and this viewer's limits and hidden plots. They outlive a reconnect.
import type { AxisView } from "../axes/AxisView";
import { createAxisView } from "../axes/axisViews";
import { contains, type Pixel } from "../axes/geometry";
import { ViewerLimits } from "../axes/ViewerLimits";
import type { Widgets } from "../widgets/Widgets";
import type { LegendEntry, PanelNode, Rect, Scene, ViewState } from "../wire/protocol.generated";
import { HiddenPlots } from "./HiddenPlots";
import { ResourceMap } from "./ResourceMap";

export class Blocks {
  readonly limits = new ViewerLimits();
  readonly hidden = new HiddenPlots();
  /** Back to front. */
  axes = new Map<string, AxisView>();
  /** The one that is on the screen. */
  scene: Scene | undefined;
  private panels: PanelNode[] = [];
  private readonly axisViews = new ResourceMap<AxisView>(() => {});

  constructor(readonly widgets: Widgets) {}

  update(scene: Scene): void {
    this.scene = scene;
    this.axisViews.keepFor(scene.blocks);
    this.widgets.update(scene);
    this.axes = new Map();
    this.panels = [];

    for (const id of scene.order) {
      const node = scene.blocks[id];
      if (node?.kind === "PanelNode") {
        this.panels.push(node);
      } else if (node && node.kind !== "WidgetNode") {
        const axis = this.axisViews.obtain(id, node.kind, () => createAxisView(node, scene.size, this.limits));
        axis.update(node, scene.size);
        this.axes.set(id, axis);
      }
    }
    this.limits.keepFor([...this.axes.values()].flatMap((axis) => axis.rulers()));
    this.hidden.keepFor(this.panels.flatMap(({ entries, more }) => [...entries, ...(more?.entries ?? [])]));
    findOverlaid([...this.axes.values()]);
  }

  view(): ViewState {
    const cameras = [...this.axes].map(([axis, view]) => ({ axis, numbers: view.cameraNumbers() }));
    return { limits: this.limits.list(), cameras: cameras.filter(({ numbers }) => numbers.length > 0) };
  }

  /** Takes someone else's view, as far as it suits this scene. */
  adopt({ limits, cameras }: ViewState): void {
    for (const [id, axis] of this.axes)
      axis.setCameraNumbers(cameras.find((camera) => camera.axis === id)?.numbers ?? []);
    for (const ruler of [...this.axes.values()].flatMap((axis) => axis.rulers())) {
      const theirs = limits.find(({ viewKey }) => viewKey === ruler.viewKey)?.limits;
      if (theirs && theirs.low < theirs.high) this.limits.choose(ruler, theirs);
      else this.limits.reset(ruler);
    }
  }

  /** Front to back. */
  axesAt(pixel: Pixel): AxisView[] {
    return [...this.axes.values()].filter((axis) => contains(axis.node.box, pixel)).reverse();
  }

  entryAt(pixel: Pixel): { entry: LegendEntry; all: readonly LegendEntry[] } | undefined {
    return this.panels
      .flatMap(({ entries }) => entries.map((entry) => ({ entry, all: entries })))
      .findLast(({ entry }) => contains(entry.area, pixel));
  }

  legendAreas(): Rect[] {
    return this.panels.flatMap(({ entries }) => entries.map(({ area }) => area));
  }

  idOf(axis: AxisView): string {
    return [...this.axes].find(([, view]) => view === axis)?.[0] ?? "";
  }
}

function findOverlaid(axes: readonly AxisView[]): void {
  const byBox = new Map<string, AxisView[]>();
  const keyOf = ({ node: { kind, box } }: AxisView) => `${kind} ${box.left} ${box.right} ${box.bottom} ${box.top}`;
  for (const axis of axes) byBox.set(keyOf(axis), [...(byBox.get(keyOf(axis)) ?? []), axis]);
  for (const axis of axes) axis.overlaid = byBox.get(keyOf(axis))?.filter((other) => other !== axis) ?? [];
}
