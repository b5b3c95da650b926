// Decides what a drag does: move the view, zoom to a box, select, or send events to the program.
import type { AxisView } from "../axes/AxisView";
import { boundsOf, clampedTo, type Pixel } from "../axes/geometry";
import { dataAt, pixelOf } from "../axes/pixelMapping";
import type { PageEvents } from "../page/PageEvents";
import { elementsWithin } from "../primitives/elements";
import type { ClientMessage, DragTool, Held, PointerAction, Rect, Scene } from "../wire/protocol.generated";
import type { Drag } from "./Gestures";
import { type HitResult, type HitTester, hasListener } from "./HitTester";
import { MIDDLE_BUTTON } from "./modifiers";

export interface DragHost {
  readonly hitTester: HitTester;
  readonly pageEvents: PageEvents;
  send(message: ClientMessage): void;
  moved(axis: AxisView): void;
  /** The view stays as the last move left it. */
  released(): void;
  /** Shows or hides the box that is being marked. */
  mark(box: Rect | undefined): void;
}

export function listensForSelection({ node: { body } }: AxisView, { layers, replies }: Scene): boolean {
  const listeners = [body, ...body.plots.map((id) => layers[id]?.about)];
  return !replies.viewOnly && listeners.some((listener) => listener?.events.includes("SELECT"));
}

/** A draggable element wins, then a box, then the axis's own listener; otherwise the view moves. */
export function chooseDrag(
  axis: AxisView,
  start: Pixel,
  modifiers: Held,
  tool: DragTool,
  scene: Scene,
  host: DragHost,
): Drag {
  if (modifiers.button === MIDDLE_BUTTON) return viewDrag(axis, true, host);
  const hit = scene.replies.viewOnly ? undefined : host.hitTester.at(start, ["DRAG"]);
  const canZoom = axis.markedBox(start, start) !== undefined;
  const axes = host.hitTester.blocks.axesAt(start);
  const { page } = host.pageEvents;
  const isHeard = axes.some((each) => listensForSelection(each, scene));
  const selectsByKey = modifiers.alt && (isHeard || page.mayListen("plotwire-select"));
  const selectsByTool = tool === "SELECT" && !modifiers.shift && (isHeard || page.isSelectable());
  if (hit?.found) return programDrag(hit, start, modifiers, host);
  if (selectsByKey || selectsByTool) {
    const within = (to: Pixel) => boundsOf([start, clampedTo(axis.node.box, to)]);
    return boxDrag(within, host, (box, to, last) => {
      for (const each of axes) select(each, scene, start, to, box, last, host);
    });
  }
  if (hit && hasListener(hit, ["DRAG"]) && !(canZoom && tool === "BOX_ZOOM"))
    return programDrag(hit, start, modifiers, host);
  if (!canZoom || !(modifiers.shift || tool === "BOX_ZOOM")) return viewDrag(axis, modifiers.shift, host);
  const marked = (to: Pixel) => axis.markedBox(start, to);
  return boxDrag(marked, host, (box) => {
    axis.zoomToBox(box);
    host.moved(axis);
  });
}

/** Tells the page, and the program if that listens. Without a box, nothing is selected. */
export function select(
  axis: AxisView,
  scene: Scene,
  from: Pixel,
  to: Pixel,
  box: Rect | undefined,
  modifiers: Held,
  { hitTester, pageEvents, send }: DragHost,
): void {
  const tellsPage = pageEvents.page.mayListen("plotwire-select");
  const selections = hitTester
    .layersOf(axis)
    .filter(({ layer: { about } }) => (tellsPage && about.inspectable) || about.events.includes("SELECT"))
    .map(({ id, layer, view, projection }) => ({
      layer: id,
      bits: box ? elementsWithin(view.elements(layer.primitive), projection, box) : "",
    }));
  const { spot } = hitTester.resultFor(axis, from);
  const corners = { axis: spot.axis, from: spot.pointer, to: hitTester.resultFor(axis, to).spot.pointer };
  const heard = selections.filter(({ layer }) => scene.layers[layer]?.about.events.includes("SELECT"));
  if (listensForSelection(axis, scene)) send({ kind: "Selected", ...corners, selections: heard, held: modifiers });
  if (tellsPage) pageEvents.selected({ ...corners, selections });
}

function viewDrag(axis: AxisView, alternate: boolean, host: DragHost): Drag {
  return {
    move(from, to) {
      axis.drag(from, to, alternate);
      host.moved(axis);
    },
    end: () => host.released(),
  };
}

function boxDrag(
  boxTo: (to: Pixel) => Rect | undefined,
  host: DragHost,
  done: (box: Rect, to: Pixel, modifiers: Held) => void,
): Drag {
  return {
    move: (_, to) => host.mark(boxTo(to)),
    end(at, modifiers, completed) {
      host.mark(undefined);
      const box = completed && boxTo(at);
      if (box) done(box, at, modifiers);
    },
  };
}

/** Sends a drag to the program. The limits are frozen meanwhile, or they would follow the dragged element. */
function programDrag({ axis, found, spot }: HitResult, start: Pixel, first: Held, host: DragHost): Drag {
  const unfreeze = axis.freezeLimits();
  const grip = found ? pixelOf(found.source.projection, found.position) : start;
  const send = (action: PointerAction, to: Pixel, modifiers: Held) => {
    const drawn = found && (host.hitTester.layersOf(axis).find(({ id }) => id === found.source.id) ?? found.source);
    const position = drawn
      ? dataAt(drawn.projection, { x: grip.x + to.x - start.x, y: grip.y + to.y - start.y }, spot.position)
      : spot.position;
    const { pointer } = host.hitTester.resultFor(axis, to, found).spot;
    host.send({ kind: "Pointed", action, spot: { ...spot, pointer, position }, held: modifiers });
  };
  host.send({ kind: "Pointed", action: "DRAG_START", spot, held: first });
  return {
    move: (_, to, modifiers) => send("DRAG_MOVE", to, modifiers),
    end(at, modifiers) {
      send("DRAG_END", at, modifiers);
      unfreeze();
      host.moved(axis);
    },
  };
}
