// Computes the camera, panels, grid and rulers of a 3D box. They change sides as it turns, so that they never hide the
// data. Twin: BoxAxisPicture.java.
import { captionRoom } from "../../text/TextMetrics";
import type { BoxAxisNode, BoxLens, Dimensions, Rect } from "../../wire/protocol.generated";
import type { AxisPicture } from "../AxisPicture";
import { type Decoration, strokes } from "../Decoration";
import {
  angleFrom,
  between,
  center,
  DIMENSIONS,
  type Dimension,
  distance,
  middle,
  modulo,
  type Pixel,
  shrunk,
  span,
  type Triple,
  triple,
  tripleOf,
} from "../geometry";
import { apart, placeHeading, uncut } from "../Labels";
import { type Projection, project, unitToPixel } from "../Projection";
import { decorateRuler, type Edge } from "../RulerDecoration";
import { drawnFraction, type RulerState, rulerRoom, signedRadius } from "../RulerState";
import { IDENTITY } from "../Transform";
import { type BoxCamera, boxCamera, type Framing } from "./BoxCamera";

type BoxDirections = readonly [RulerState, RulerState, RulerState];

/** A 3D box as one viewer sees it. */
export interface BoxLayout {
  readonly directions: BoxDirections;
  readonly lens: BoxLens;
  /** Half the box's sides, in world space. */
  readonly half: Triple;
  /** The part of the block that the labels leave. It does not depend on the azimuth, so the box turns in place. */
  readonly room: Rect;
  readonly camera: BoxCamera;
  readonly headingAt: number;
}

type ToPixel = (unit: Triple) => Pixel;

/** An edge seen nearly end-on has no room for a ruler. */
const LEAST_EDGE = 16;

const withCoordinate = (point: Triple, d: Dimension, value: number): Triple =>
  triple((e) => (e === d ? value : point[e]));
const flipped = (point: Triple, d: Dimension): Triple => withCoordinate(point, d, -point[d]);
const next = (d: Dimension, steps: number) => ((d + steps) % 3) as Dimension;

export function layOutBox(
  { box, aspect }: BoxAxisNode,
  directions: BoxDirections,
  lens: BoxLens,
  framing: Framing | undefined,
): BoxLayout {
  const sides = aspect ? tripleOf(aspect) : triple((d) => span(directions[d].limits));
  const half = triple((d) => sides[d] / Math.max(...sides));
  const reach = (size: keyof Dimensions) =>
    Math.max(...directions.map((state) => rulerRoom(state, size, 1) + captionRoom(state.ruler.label)));
  const [below, above] = lens.elevation >= 0 ? [reach("height"), 8] : [8, reach("height")];
  const room = shrunk(box, reach("width"), below, above);
  const camera = boxCamera(lens, half, room, framing);
  // In a tall cell the heading comes down to the box.
  const overBox = center(room).y + camera.scale.y * Math.hypot(...half) + box.top - room.top;
  return { directions, lens, half, room, camera, headingAt: framing ? box.top : Math.min(box.top, overBox) };
}

export function boxAxisPicture(node: BoxAxisNode, layout: BoxLayout): AxisPicture {
  const { directions, half, camera } = layout;
  const projection: Projection = {
    transform: IDENTITY,
    center: triple((d) => middle(directions[d].limits)),
    radius: triple((d) => signedRadius(directions[d].ruler, directions[d].limits)),
    half,
    view: camera.view,
    lens: camera.lens,
    solid: true,
    guard: [1.0001, 1.0001, 1.0001],
    scissor: node.box,
  };
  const matrix = unitToPixel(projection);
  return { projection, decoration: decorate(node, layout, (unit) => project(matrix, unit)) };
}

function decorate(node: BoxAxisNode, { directions, lens, headingAt }: BoxLayout, toPixel: ToPixel): Decoration {
  const { azimuth, elevation } = lens;
  // The corner in which the three far panels meet.
  const far: Triple = [Math.cos(azimuth) > 0 ? -1 : 1, Math.sin(azimuth) > 0 ? -1 : 1, elevation >= 0 ? -1 : 1];
  const near = triple((d) => -far[d]);
  const panels = DIMENSIONS.map((d) => {
    const first = flipped(far, next(d, 1));
    return [far, first, flipped(first, next(d, 2)), flipped(far, next(d, 2))].map(toPixel);
  });
  const halfTurn = modulo(azimuth, Math.PI);
  const ticksPointAlong = [1, 0, halfTurn > Math.PI / 4 && halfTurn < (3 * Math.PI) / 4 ? 0 : 1] as const;

  const rulers = DIMENSIONS.flatMap((d) => {
    const edge = edgeThrough(flipped(far, d === 0 ? 1 : 0), d, ticksPointAlong[d], toPixel);
    return edge ? [decorateRuler(directions[d], edge)] : [];
  });
  const grid = DIMENSIONS.flatMap((d) => {
    const { ruler, limits, ticks } = directions[d];
    const lines = ticks
      .map(({ value }) => 2 * drawnFraction(ruler, limits, value) - 1)
      .filter((unit) => Math.abs(unit) < 1 - 1e-9)
      .map((unit) => withCoordinate(far, d, unit))
      .map((inCorner) => [flipped(inCorner, next(d, 1)), inCorner, flipped(inCorner, next(d, 2))].map(toPixel));
    return strokes(ruler.grid, lines);
  });
  const texts = [...apart(rulers.map((ruler) => ruler.labels)), ...rulers.flatMap((ruler) => ruler.caption)];
  const front = node.frontSpines ? DIMENSIONS.map((d) => [near, flipped(near, d)].map(toPixel)) : [];
  const isFree = node.lens.fit === "FREE";
  return {
    fills: panels.map((corners) => ({ corners, color: node.body.background })),
    // A panel's outline is left open on one side, which its neighbor draws.
    behind: [...grid, ...strokes(node.body.spine, panels), ...rulers.flatMap((ruler) => ruler.marks)],
    inFront: strokes(node.body.spine, front),
    texts: [...(isFree ? uncut(texts, node.box) : texts), ...placeHeading(node.body.heading, node.box, headingAt)],
    ...(isFree && { scissor: node.box }),
  };
}

function edgeThrough(corner: Triple, along: Dimension, ticksAlong: Dimension, toPixel: ToPixel): Edge | undefined {
  const at = (fraction: number) => toPixel(withCoordinate(corner, along, 2 * fraction - 1));
  if (distance(at(0), at(1)) < LEAST_EDGE) return undefined;
  const normal = angleFrom(at(0), at(1)) + Math.PI / 2;
  const outward =
    Math.cos(normal - angleFrom(toPixel([0, 0, 0]), between(at(0), at(1)))) >= 0 ? normal : normal + Math.PI;
  const beyond = withCoordinate(withCoordinate(corner, along, 0), ticksAlong, 1.01 * corner[ticksAlong]);
  const tickAngle = angleFrom(at(0.5), toPixel(beyond));
  // A mark that would run along the edge, or into the box, stands straight out instead.
  return { at, tickAngle: Math.cos(tickAngle - outward) > 0.3 ? tickAngle : outward, outward, crisp: false };
}
