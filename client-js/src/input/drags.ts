import { boundsOf, clampedTo, type Pixel } from "../axes/geometry";
import { dataAt, pixelOf } from "../axes/placing";
import type { AxisView } from "../blocks/AxisView";
import { elementsWithin } from "../primitives/elements";
import type { ClientMessage, DragTool, Held, PointerAction, Rect, Scene } from "../wire/protocol.generated";
import type { Drag } from "./Gestures";
import { MIDDLE_BUTTON } from "./held";
import { isHeard, type Sighting, type Spots } from "./Spots";

// What a drag can do.

export interface DragHost {
  readonly spots: Spots;
  send(message: ClientMessage): void;
  moved(axis: AxisView): void;
  /** The view stays as the last move left it. */
  released(): void;
  /** Shows or hides the box that is being marked. */
  mark(box: Rect | undefined): void;
}

export function canSelectIn({ node: { body } }: AxisView, { layers, replies }: Scene): boolean {
  return (
    !replies.viewOnly &&
    [body, ...body.plots.map((id) => layers[id]?.about)].some((listener) => listener?.events.includes("SELECT"))
  );
}

/** A draggable element wins, then a box, then the axis's own listener; otherwise the view moves. */
export function chooseDrag(
  axis: AxisView,
  start: Pixel,
  held: Held,
  tool: DragTool,
  scene: Scene,
  host: DragHost,
): Drag {
  if (held.button === MIDDLE_BUTTON) return movingView(axis, true, host);
  const seen = scene.replies.viewOnly ? undefined : host.spots.at(start, ["DRAG"]);
  const canZoom = axis.markedBox(start, start) !== undefined;
  const selecting = host.spots.blocks.axesAt(start).filter((each) => canSelectIn(each, scene));
  if (seen?.found) return reported(seen, start, held, host);
  if (selecting.length > 0 && (held.alt || (tool === "SELECT" && !held.shift))) {
    const within = (to: Pixel) => boundsOf([start, clampedTo(axis.node.box, to)]);
    return boxing(within, host, (box, to, last) => {
      for (const each of selecting) select(each, start, to, box, last, host);
    });
  }
  if (seen && isHeard(seen, ["DRAG"]) && !(canZoom && tool === "BOX_ZOOM")) return reported(seen, start, held, host);
  if (!canZoom || !(held.shift || tool === "BOX_ZOOM")) return movingView(axis, held.shift, host);
  return boxing(
    (to) => axis.markedBox(start, to),
    host,
    (box) => {
      axis.zoomToBox(box);
      host.moved(axis);
    },
  );
}

/** Without a box, nothing is selected. */
export function select(
  axis: AxisView,
  from: Pixel,
  to: Pixel,
  box: Rect | undefined,
  held: Held,
  { spots, send }: DragHost,
): void {
  const selections = spots
    .layersOf(axis)
    .filter(({ layer }) => layer.about.events.includes("SELECT"))
    .map(({ id, layer, projection }) => ({
      layer: id,
      bits: box ? elementsWithin(layer.primitive, projection, box) : "",
    }));
  const { spot } = spots.of(axis, from);
  send({
    kind: "Selected",
    axis: spot.axis,
    from: spot.pointer,
    to: spots.of(axis, to).spot.pointer,
    selections,
    held,
  });
}

function movingView(axis: AxisView, alternate: boolean, host: DragHost): Drag {
  return {
    move(from, to) {
      axis.drag(from, to, alternate);
      host.moved(axis);
    },
    end: () => host.released(),
  };
}

function boxing(
  boxTo: (to: Pixel) => Rect | undefined,
  host: DragHost,
  done: (box: Rect, to: Pixel, held: Held) => void,
): Drag {
  return {
    move: (_, to) => host.mark(boxTo(to)),
    end(at, held, completed) {
      host.mark(undefined);
      const box = completed && boxTo(at);
      if (box) done(box, at, held);
    },
  };
}

/** The view holds still meanwhile; if its limits followed the dragged element, that would run away. */
function reported({ axis, found, spot }: Sighting, start: Pixel, first: Held, host: DragHost): Drag {
  const letGo = axis.holdStill();
  const grip = found ? pixelOf(found.of.projection, found.position) : start;
  const send = (action: PointerAction, to: Pixel, held: Held) => {
    const drawn = found && (host.spots.layersOf(axis).find(({ id }) => id === found.of.id) ?? found.of);
    const position = drawn
      ? dataAt(drawn.projection, { x: grip.x + to.x - start.x, y: grip.y + to.y - start.y }, spot.position)
      : spot.position;
    host.send({
      kind: "Pointed",
      action,
      spot: { ...spot, pointer: host.spots.of(axis, to, found).spot.pointer, position },
      held,
    });
  };
  host.send({ kind: "Pointed", action: "DRAG_START", spot, held: first });
  return {
    move: (_, to, held) => send("DRAG_MOVE", to, held),
    end(at, held) {
      send("DRAG_END", at, held);
      letGo();
      host.moved(axis);
    },
  };
}
