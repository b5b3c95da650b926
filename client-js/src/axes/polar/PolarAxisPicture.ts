// Computes the projection, grid and labels of a polar axis. Twin: PolarAxisPicture.java.
import { anchorFacing } from "../../text/TextMetrics";
import { ticksOf } from "../../ticks/TickFinding";
import type {
  Dimensions,
  Interval,
  PlacedText,
  PolarAxisNode,
  PolarMapping,
  Rect,
  Ruler,
  Tick,
} from "../../wire/protocol.generated";
import type { AxisPicture } from "../AxisPicture";
import { type Decoration, strokes } from "../Decoration";
import { boundsOf, contains, corners, grown, moved, type Pixel, rectOf, shrunk, TURN } from "../geometry";
import { apart, boxOf, placeHeading, reachOf, thinned, uncut } from "../Labels";
import { flatProjection } from "../Projection";
import { minorValues, outerLength, rulerRoom, rulerState } from "../RulerState";
import { isFullTurn, type LabelPose, polarTransform, radialFraction, rLabelPose, screenAngle } from "./PolarGeometry";
import { arc, fitSector, outlinesOf, type Sector, sectorClip } from "./Sector";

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
function roomForSector(node: PolarAxisNode, state: PolarState): Rect {
  const rulers = [rulerState(node.theta, state.theta)];
  if (!isFullTurn(state.theta)) rulers.push(rulerState(node.r, state.r));
  const border = (size: keyof Dimensions) =>
    Math.max(node.body.spine.width, ...rulers.map((ruler) => rulerRoom(ruler, size, 2)));
  return shrunk(node.box, border("width"), border("height"), border("height"));
}

export const sectorOf = (node: PolarAxisNode, state: PolarState): Sector =>
  fitSector(state.mapping, state.theta, state.r, roomForSector(node, state));

export function polarAxisPicture(node: PolarAxisNode, state: PolarState, figure: Dimensions): AxisPicture {
  const { mapping, theta, r } = state;
  const sector = sectorOf(node, state);
  const radius = r.high - mapping.radiusAtOrigin;
  const square = grown(boundsOf([sector.center]), sector.outer);
  const turn = mapping.direction * mapping.theta0;
  const flat = flatProjection(polarTransform(mapping, theta), { x: 0, y: 0 }, { x: radius, y: radius }, square, turn);
  const angular = { scale: node.theta.scale, ends: theta };
  const radial = { scale: node.r.scale, ends: r };
  const directions = mapping.thetaAsX ? [angular, radial] : [radial, angular];
  const clip = sectorClip(sector);
  return {
    projection: { ...flat, directions, scissor: node.box, ...(node.clip && { clip }) },
    decoration: { ...decorate(node, state, sector, figure), clip },
  };
}

function decorate(node: PolarAxisNode, state: PolarState, sector: Sector, figure: Dimensions): Decoration {
  const { mapping, theta, r } = state;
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
  const rays = thinned(thetaTicks(node.theta, theta), thetaLabel);

  const pose = rLabelPose(mapping, theta, node.rLabels);
  const rLabel = rLabelPlacer(node.r, pose, sector, radiusOf);
  const shown = { low: Math.max(r.low, mapping.radiusAtOrigin), high: r.high };
  const rTicks = ticksOf(node.r, r).filter(({ value }) => value >= shown.low);
  const rings = thinned(rTicks, rLabel);
  const placed = [thetaLabel ? rays.map(thetaLabel) : [], rLabel ? rings.map(rLabel) : []];
  const labels = uncut(apart(placed), rectOf(figure));
  const labelBoxes = labels.map((label) => boxOf(label));
  const ring = (value: number) => avoiding(arc(sector, radiusOf(value), RING_STEP), labelBoxes);
  const [angles, radii] = [rays.map(({ value }) => value), rings.map(({ value }) => value)];
  const thetaMark = (value: number) => [onRay(value, sector.outer), onRay(value, rim)];
  const rMark = (value: number) => {
    const at = moved(sector.center, pose.ray, radiusOf(value));
    return [at, moved(at, pose.aside, outerLength(node.r.marks))];
  };
  const spines = outlinesOf(sector);
  // In a tall cell the heading comes down to the sector.
  const border = node.box.top - roomForSector(node, state).top;
  const headingAt = Math.min(node.box.top, boundsOf(spines.flat()).top + border);
  return {
    fills: [{ corners: corners(node.box), color: node.body.background }],
    behind: [
      ...strokes(node.r.minor?.grid, minorValues(node.r, shown, rings).flatMap(ring)),
      ...strokes(node.theta.minor?.grid, minorValues(node.theta, theta, rays).map(ray)),
      ...strokes(node.r.grid, radii.flatMap(ring)),
      ...strokes(node.theta.grid, angles.map(ray)),
    ],
    inFront: [
      ...strokes(node.body.spine, spines),
      ...strokes(node.theta.marks?.stroke, angles.map(thetaMark)),
      ...strokes(node.r.marks?.stroke, radii.map(rMark)),
    ],
    texts: [...labels, ...placeHeading(node.body.heading, node.box, headingAt)],
  };
}

function rLabelPlacer(
  { tickLabels, marks }: Ruler,
  pose: LabelPose,
  sector: Sector,
  radiusOf: (r: number) => number,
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
    const reach = reachOf([placed(tick, radius)], sector.center, pose.ray, 0);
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
