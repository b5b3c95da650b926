// The panels, grid and rulers of a 3D box. They change sides as it turns, so that they never stand before the data.
import { type Advance, captionRoom, typeset } from "../text/TextMetrics";
import type { Tick } from "../ticks/TickFinding";
import type { BoxAxisNode, Interval, Rect, Ruler } from "../wire/protocol.generated";
import type { Orientation } from "./BoxCamera";
import { legible } from "./crowding";
import { type Decoration, placeCaption, type Surroundings, strokes } from "./Decoration";
import { drawnFraction } from "./flatDecoration";
import {
  angleFrom,
  between,
  center,
  DIMENSIONS,
  type Dimension,
  distance,
  modulo,
  type Pixel,
  type Triple,
  triple,
} from "./geometry";
import { decorateRuler, type Edge } from "./rulerDecoration";

/** One direction of the box as a viewer has it. */
export interface BoxDirection {
  readonly ruler: Ruler;
  readonly limits: Interval;
  readonly ticks: readonly Tick[];
}

export type BoxDirections = readonly [BoxDirection, BoxDirection, BoxDirection];

/** An edge seen nearly end-on has no room for a ruler. */
const LEAST_EDGE = 16;

const withCoordinate = (point: Triple, d: Dimension, value: number): Triple =>
  triple((e) => (e === d ? value : point[e]));
const next = (d: Dimension, steps: number) => ((d + steps) % 3) as Dimension;

/** Returns the part of the block's box that the labels leave. It does not depend on the azimuth, so turning is calm. */
export function roomForBox(box: Rect, directions: BoxDirections, elevation: number, advance: Advance): Rect {
  const reach = (size: "width" | "height") =>
    Math.max(
      ...directions.map(({ ruler: { marks, tickLabels, label }, ticks }) => {
        const labels = tickLabels
          ? ticks.map((tick) => tickLabels.pad + typeset(tick.label, tickLabels.style, advance)[size])
          : [];
        return (marks?.length ?? 0) + Math.max(0, ...labels) + captionRoom(label, advance);
      }),
    );
  const [below, above] = elevation >= 0 ? [reach("height"), 8] : [8, reach("height")];
  return {
    left: box.left + reach("width"),
    right: box.right - reach("width"),
    bottom: box.bottom + below,
    top: box.top - above,
  };
}

/** Takes `toPixel` from unit space, and the height at which the title may begin. */
export function decorateBoxAxis(
  node: BoxAxisNode,
  directions: BoxDirections,
  orientation: Orientation,
  toPixel: (unit: Triple) => Pixel,
  titleAt: number,
  around: Surroundings,
): Decoration {
  const { azimuth, elevation } = orientation;
  // The corner in which the three far panels meet.
  const far: Triple = [Math.cos(azimuth) > 0 ? -1 : 1, Math.sin(azimuth) > 0 ? -1 : 1, elevation >= 0 ? -1 : 1];
  const flipped = (point: Triple, d: Dimension) => withCoordinate(point, d, -point[d]);
  const panels = DIMENSIONS.map((d) => {
    const [first, second] = [flipped(far, next(d, 1)), flipped(far, next(d, 2))];
    return [far, first, flipped(first, next(d, 2)), second].map(toPixel);
  });

  const rulers = DIMENSIONS.map((d) => {
    const { ruler, limits, ticks } = directions[d];
    const unit = (value: number) => 2 * drawnFraction(ruler, limits, value) - 1;
    const halfTurn = modulo(azimuth, Math.PI);
    const zPointsAlong = halfTurn > Math.PI / 4 && halfTurn < (3 * Math.PI) / 4 ? 0 : 1;
    const onEdge = flipped(far, d === 0 ? 1 : 0);
    const edge = edgeThrough(onEdge, d, d === 2 ? zPointsAlong : d === 0 ? 1 : 0, unit, toPixel);
    const decorated = decorateRuler(ruler, edge ? ticks : [], edge ?? HIDDEN, around);
    const grid = decorated.ticks
      .filter(({ value }) => Math.abs(unit(value)) < 1 - 1e-9)
      .map(({ value }) => withCoordinate(far, d, unit(value)))
      .map((inCorner) => [flipped(inCorner, next(d, 1)), inCorner, flipped(inCorner, next(d, 2))].map(toPixel));
    return { ...decorated, caption: edge ? decorated.caption : [], grid: strokes(ruler.grid, grid, false) };
  });

  return {
    fills: panels.map((corners) => ({ corners, color: node.body.background })),
    behind: [
      ...rulers.flatMap((ruler) => ruler.grid),
      ...strokes(node.body.spine, panels, false),
      ...rulers.flatMap((ruler) => ruler.marks),
    ],
    inFront: [],
    texts: [
      ...legible(
        rulers.flatMap((ruler) => ruler.labels),
        around,
      ),
      ...rulers.flatMap((ruler) => ruler.caption),
      ...placeCaption(node.body.title, { x: center(node.box).x, y: titleAt }, Math.PI / 2),
    ],
  };
}

const HIDDEN: Edge = { at: () => ({ x: 0, y: 0 }), middle: { x: 0, y: 0 }, tickAngle: 0, outward: 0, crisp: false };

function edgeThrough(
  corner: Triple,
  along: Dimension,
  ticksAlong: Dimension,
  unit: (value: number) => number,
  toPixel: (unit: Triple) => Pixel,
): Edge | undefined {
  const [start, end] = [toPixel(withCoordinate(corner, along, -1)), toPixel(withCoordinate(corner, along, 1))];
  if (distance(start, end) < LEAST_EDGE) return undefined;
  const middle = between(start, end);
  const normal = angleFrom(start, end) + Math.PI / 2;
  const outward = Math.cos(normal - angleFrom(toPixel([0, 0, 0]), middle)) >= 0 ? normal : normal + Math.PI;
  const midpoint = withCoordinate(corner, along, 0);
  const tickAngle = angleFrom(
    toPixel(midpoint),
    toPixel(withCoordinate(midpoint, ticksAlong, 1.01 * corner[ticksAlong])),
  );
  return {
    at: (value) => toPixel(withCoordinate(corner, along, unit(value))),
    middle,
    // A mark that would run along the edge, or into the box, stands straight out instead.
    tickAngle: Math.cos(tickAngle - outward) > 0.3 ? tickAngle : outward,
    outward,
    crisp: false,
  };
}
