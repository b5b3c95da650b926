// The panels, grid and rulers of a 3D box. They change sides as it turns, so that they never stand before the data.
import { type Advance, captionRoom, typeset } from "../../text/TextMetrics";
import type { BoxAxisNode, BoxLens, Rect } from "../../wire/protocol.generated";
import { type Decoration, placeHeading, type Surroundings, strokes } from "../Decoration";
import {
  angleFrom,
  between,
  DIMENSIONS,
  type Dimension,
  distance,
  modulo,
  type Pixel,
  type Triple,
  triple,
} from "../geometry";
import { apart, uncut } from "../Labels";
import { drawnFraction } from "../limits";
import { decorateRuler, type Edge, outerLength, type RulerState } from "../RulerDecoration";

export type BoxDirections = readonly [RulerState, RulerState, RulerState];
type ToPixel = (unit: Triple) => Pixel;

/** An edge seen nearly end-on has no room for a ruler. */
const LEAST_EDGE = 16;

const withCoordinate = (point: Triple, d: Dimension, value: number): Triple =>
  triple((e) => (e === d ? value : point[e]));
const flipped = (point: Triple, d: Dimension): Triple => withCoordinate(point, d, -point[d]);
const next = (d: Dimension, steps: number) => ((d + steps) % 3) as Dimension;

/** Returns the part of the block's box that the labels leave. It does not depend on the azimuth, so turning is calm. */
export function roomForBox(box: Rect, directions: BoxDirections, elevation: number, advance: Advance): Rect {
  const reach = (size: "width" | "height") =>
    Math.max(
      ...directions.map(({ ruler: { marks, tickLabels, label }, ticks }) => {
        const texts = ticks.map((tick) => (tick.context ? [...tick.label, { text: `\n${tick.context}` }] : tick.label));
        const labels = tickLabels
          ? texts.map((runs) => tickLabels.pad + typeset(runs, tickLabels.style, advance)[size])
          : [];
        return outerLength(marks) + Math.max(0, ...labels) + captionRoom(label, advance);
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

/** Takes `toPixel` from unit space, and the height at which the heading may begin. */
export function decorateBoxAxis(
  node: BoxAxisNode,
  directions: BoxDirections,
  { azimuth, elevation }: BoxLens,
  toPixel: ToPixel,
  headingAt: number,
  { advance }: Surroundings,
): Decoration {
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
    return edge ? [decorateRuler(directions[d], edge, advance)] : [];
  });
  const grid = DIMENSIONS.flatMap((d) => {
    const { ruler, limits, ticks } = directions[d];
    const lines = ticks
      .map(({ value }) => 2 * drawnFraction(ruler, limits, value) - 1)
      .filter((unit) => Math.abs(unit) < 1 - 1e-9)
      .map((unit) => withCoordinate(far, d, unit))
      .map((inCorner) => [flipped(inCorner, next(d, 1)), inCorner, flipped(inCorner, next(d, 2))].map(toPixel));
    return strokes(ruler.grid, lines, false);
  });
  const texts = [
    ...apart(
      rulers.map((ruler) => ruler.labels),
      advance,
    ),
    ...rulers.flatMap((ruler) => ruler.caption),
  ];
  const isFree = node.lens.fit === "FREE";
  return {
    fills: panels.map((corners) => ({ corners, color: node.body.background })),
    // A panel's outline is left open on one side, which its neighbor draws.
    behind: [...grid, ...strokes(node.body.spine, panels, false), ...rulers.flatMap((ruler) => ruler.marks)],
    inFront: strokes(
      node.body.spine,
      node.frontSpines ? DIMENSIONS.map((d) => [near, flipped(near, d)].map(toPixel)) : [],
      false,
    ),
    texts: [
      ...(isFree ? uncut(texts, node.box, advance) : texts),
      ...placeHeading(node.body.heading, node.box, headingAt, advance),
    ],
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
