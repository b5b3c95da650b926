import { sequence } from "../../sequence";
import { type Advance, typeset } from "../../text/TextMetrics";
import { ticksOf } from "../../ticks/TickFinding";
import type {
  Interval,
  PlacedText,
  PolarAxisNode,
  PolarMapping,
  Rect,
  Ruler,
  Tick,
} from "../../wire/protocol.generated";
import { anchorFacing, boxOf, type Decoration, placeHeading, reachOf, type Surroundings, strokes } from "../Decoration";
import { boundsOf, contains, corners, moved, type Pixel, rectOf, TURN } from "../geometry";
import { apart, thinned, uncut } from "../Labels";
import type { Sector } from "../Projection";
import { minorValues, outerLength } from "../RulerDecoration";
import { isFullTurn, type LabelPose, radialFraction, rLabelPose, screenAngle } from "./PolarGeometry";

/** A polar axis as one viewer has it. */
export interface PolarState {
  readonly mapping: PolarMapping;
  readonly theta: Interval;
  readonly r: Interval;
}

/** The pixels between the points of a grid circle, which is how exactly it stops at a label. */
const RING_STEP = 3;

function thetaTicks(ruler: Ruler, limits: Interval): Tick[] {
  const ticks = ticksOf(ruler, limits);
  const closesTheCircle = (tick: Tick) => tick.value - (ticks[0]?.value ?? 0) > TURN - 1e-6;
  return ticks.filter((tick) => !closesTheCircle(tick));
}

/** Returns the part of the block's box that the labels leave. */
export function roomForSector(node: PolarAxisNode, state: PolarState, advance: Advance): Rect {
  const rulers = [{ ruler: node.theta, ticks: ticksOf(node.theta, state.theta) }];
  if (!isFullTurn(state.theta)) rulers.push({ ruler: node.r, ticks: ticksOf(node.r, state.r) });
  const border = (size: "width" | "height") =>
    Math.max(
      node.body.spine.width,
      ...rulers.map(({ ruler: { tickLabels, marks }, ticks }) => {
        const labels = tickLabels
          ? ticks.map((tick) => typeset(tick.label, tickLabels.style, advance)[size] + 2 * tickLabels.pad)
          : [];
        return outerLength(marks) + Math.max(0, ...labels);
      }),
    );
  const { left, right, bottom, top } = node.box;
  return {
    left: left + border("width"),
    right: right - border("width"),
    bottom: bottom + border("height"),
    top: top - border("height"),
  };
}

export function decoratePolarAxis(
  node: PolarAxisNode,
  state: PolarState,
  sector: Sector,
  around: Surroundings,
): Decoration {
  const { mapping, theta, r } = state;
  const { advance } = around;
  const radiusOf = (value: number) => radialFraction(mapping, r, value) * sector.outer;
  const onRay = (value: number, radius: number) => moved(sector.center, screenAngle(mapping, value), radius);
  const ray = (value: number) => [onRay(value, sector.inner), onRay(value, sector.outer)];

  const { tickLabels } = node.theta;
  const rim = sector.outer + outerLength(node.theta.marks);
  const thetaLabel =
    tickLabels &&
    (({ value, label }: Tick): PlacedText => ({
      runs: label,
      style: tickLabels.style,
      at: onRay(value, rim + tickLabels.pad),
      anchor: anchorFacing(screenAngle(mapping, value)),
      rotation: 0,
    }));
  const rays = thinned(thetaTicks(node.theta, theta), thetaLabel, advance);

  const pose = rLabelPose(mapping, theta, node.rLabels);
  const rLabel = rLabelPlacer(node.r, pose, sector, radiusOf, advance);
  const shown = { low: Math.max(r.low, mapping.radiusAtOrigin), high: r.high };
  const rings = thinned(
    ticksOf(node.r, r).filter(({ value }) => value >= shown.low),
    rLabel,
    advance,
  );
  const onLabelRay = rings.map(({ value }) => moved(sector.center, pose.ray, radiusOf(value)));
  const labels = uncut(
    apart([thetaLabel ? rays.map(thetaLabel) : [], rLabel ? rings.map(rLabel) : []], advance),
    rectOf(around.figure),
    advance,
  );

  const labelBoxes = labels.map((label) => boxOf(label, advance));
  const ring = (value: number) => avoiding(arc(sector, radiusOf(value), RING_STEP), labelBoxes);
  const spines = spinePaths(sector);
  const border = node.box.top - roomForSector(node, state, advance).top;
  return {
    fills: [{ corners: corners(node.box), color: node.body.background }],
    behind: [
      ...strokes(
        node.r.minor?.grid,
        minorValues({ ruler: node.r, limits: shown, ticks: rings }, rings).flatMap(ring),
        false,
      ),
      ...strokes(
        node.theta.minor?.grid,
        minorValues({ ruler: node.theta, limits: theta, ticks: rays }, rays).map(ray),
        false,
      ),
      ...strokes(
        node.r.grid,
        rings.flatMap(({ value }) => ring(value)),
        false,
      ),
      ...strokes(
        node.theta.grid,
        rays.map(({ value }) => ray(value)),
        false,
      ),
    ],
    inFront: [
      ...strokes(node.body.spine, spines, false),
      ...strokes(
        node.theta.marks?.stroke,
        rays.map(({ value }) => [onRay(value, sector.outer), onRay(value, rim)]),
        false,
      ),
      ...strokes(
        node.r.marks?.stroke,
        onLabelRay.map((at) => [at, moved(at, pose.aside, outerLength(node.r.marks))]),
        false,
      ),
    ],
    // In a tall cell the heading comes down to the sector.
    texts: [
      ...labels,
      ...placeHeading(
        node.body.heading,
        node.box,
        Math.min(node.box.top, boundsOf(spines.flat()).top + border),
        advance,
      ),
    ],
  };
}

function rLabelPlacer(
  { tickLabels, marks }: Ruler,
  pose: LabelPose,
  sector: Sector,
  radiusOf: (r: number) => number,
  advance: Advance,
): ((tick: Tick) => PlacedText) | undefined {
  if (!tickLabels) return undefined;
  const placed = (tick: Tick, radius: number): PlacedText => ({
    runs: tick.label,
    style: tickLabels.style,
    at: moved(moved(sector.center, pose.ray, radius), pose.aside, tickLabels.pad + outerLength(marks)),
    anchor: pose.anchor,
    rotation: pose.rotation,
  });
  return (tick) => {
    const radius = radiusOf(tick.value);
    if (sector.sweep <= 1.9 * Math.PI) return placed(tick, radius);
    // On a whole circle, a label at the rim steps inside, clear of the spine and of the theta label beyond it.
    const reach = reachOf([placed(tick, radius)], sector.center, pose.ray, 0, advance);
    return placed(tick, radius - Math.max(0, reach + tickLabels.pad - sector.outer));
  };
}

/** Breaks a path where it would run through a label. */
function avoiding(path: readonly Pixel[], boxes: readonly Rect[]): Pixel[][] {
  const pieces: Pixel[][] = [[]];
  for (const point of path) {
    if (boxes.some((box) => contains(box, point))) pieces.push([]);
    else pieces.at(-1)?.push(point);
  }
  return pieces.filter((piece) => piece.length > 1);
}

/** By default the pieces are so short that none strays a tenth of a pixel from the circle. */
function arc({ center, start, sweep }: Sector, radius: number, step = Math.sqrt(0.8 * radius)): Pixel[] {
  const pieces = Math.max(8, Math.ceil((sweep * radius) / step) || 0);
  return sequence(pieces + 1, (i) => moved(center, start + (sweep * i) / pieces, radius));
}

function spinePaths(sector: Sector): Pixel[][] {
  const outer = arc(sector, sector.outer);
  const inner = sector.inner > 0 ? arc(sector, sector.inner) : [sector.center];
  if (sector.sweep > TURN - 1e-6) return [outer, inner];
  return [[...outer, ...inner.reverse(), ...outer.slice(0, 1)]];
}
