import { type Advance, typeset } from "../text/TextMetrics";
import { sequence } from "../ticks/Decimals";
import { findTicks, type Tick } from "../ticks/TickFinding";
import type { Interval, PolarAxisNode, PolarMapping, Rect } from "../wire/protocol.generated";
import { legible, thinned } from "./crowding";
import {
  anchorFacing,
  type Decoration,
  type PlacedText,
  placeCaption,
  reachOf,
  type Surroundings,
  strokes,
} from "./Decoration";
import { boundsOf, center, corners, modulo, moved, type Pixel, span, TURN } from "./geometry";
import { isFullTurn, radialFraction, screenAngle } from "./PolarGeometry";
import type { Sector } from "./Projection";

/** A polar axis as one viewer has it. */
export interface PolarState {
  readonly mapping: PolarMapping;
  readonly theta: Interval;
  readonly r: Interval;
}

const QUARTER = Math.PI / 2;

function thetaTicks({ theta }: PolarAxisNode, limits = theta.limits): Tick[] {
  const ticks = findTicks(theta.ticks, limits);
  const closesTheCircle = (tick: Tick) => tick.value - (ticks[0]?.value ?? 0) > TURN - 1e-6;
  return ticks.filter((tick) => !closesTheCircle(tick));
}

/** Returns the part of the block's box that the labels leave. */
export function roomForSector(node: PolarAxisNode, advance: Advance): Rect {
  const rulers = [{ labels: node.theta.tickLabels, ticks: thetaTicks(node) }];
  if (!isFullTurn(node.theta.limits))
    rulers.push({ labels: node.r.tickLabels, ticks: findTicks(node.r.ticks, node.r.limits) });
  const border = (size: "width" | "height") =>
    Math.max(
      node.body.spine.width,
      ...rulers.flatMap(({ labels, ticks }) =>
        labels ? ticks.map((tick) => typeset(tick.label, labels.style, advance)[size] + 2 * labels.pad) : [],
      ),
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
  { mapping, theta, r }: PolarState,
  sector: Sector,
  around: Surroundings,
): Decoration {
  const radiusOf = (value: number) => radialFraction(mapping, r, value) * sector.outer;
  const onRay = (value: number, radius: number) => moved(sector.center, screenAngle(mapping, value), radius);

  const rays = thetaTicks(node, theta);
  const thetaLabels = rays.flatMap((tick): PlacedText[] => {
    const labels = node.theta.tickLabels;
    const anchor = anchorFacing(screenAngle(mapping, tick.value));
    return labels
      ? [
          {
            runs: tick.label,
            style: labels.style,
            at: onRay(tick.value, sector.outer + labels.pad),
            anchor,
            rotation: 0,
          },
        ]
      : [];
  });

  const rLabel = rLabelPlacer(node, sector, radiusOf, around.advance);
  const found = findTicks(node.r.ticks, { low: Math.max(r.low, mapping.radiusAtOrigin), high: r.high });
  const rings = thinned(found, rLabel, around);
  const labels = legible([...thetaLabels, ...(rLabel ? rings.map(rLabel) : [])], around);

  const spines = spinePaths(sector);
  const top = reachOf(labels, { x: 0, y: 0 }, QUARTER, boundsOf(spines.flat()).top, around.advance);
  const titleAt =
    sector.sweep > 1.5 * Math.PI
      ? sector.center.y + sector.outer + node.box.top - roomForSector(node, around.advance).top
      : top;
  return {
    fills: [{ corners: corners(node.box), color: node.body.background }],
    behind: [
      ...strokes(
        node.r.grid,
        rings.map((tick) => arc(sector, radiusOf(tick.value))),
        false,
      ),
      ...strokes(
        node.theta.grid,
        rays.map((tick) => [onRay(tick.value, sector.inner), onRay(tick.value, sector.outer)]),
        false,
      ),
    ],
    inFront: strokes(node.body.spine, spines, false),
    texts: [...labels, ...placeCaption(node.body.title, { x: center(node.box).x, y: titleAt }, QUARTER)],
  };
}

/** The r labels stand beside the sector's first ray: level on a whole circle, else square to the ray. */
function rLabelPlacer(
  node: PolarAxisNode,
  sector: Sector,
  radiusOf: (r: number) => number,
  advance: Advance,
): ((tick: Tick) => PlacedText) | undefined {
  const labels = node.r.tickLabels;
  if (!labels) return undefined;
  const aside = sector.start - QUARTER;
  const level = span(node.theta.limits) > 1.9 * Math.PI;
  const rotation = level ? 0 : modulo(aside + QUARTER / 2, QUARTER) - QUARTER / 2;
  const placed = (tick: Tick, radius: number): PlacedText => ({
    runs: tick.label,
    style: labels.style,
    at: moved(moved(sector.center, sector.start, radius), aside, labels.pad),
    anchor: anchorFacing(aside - rotation),
    rotation,
  });
  return (tick) => {
    const radius = radiusOf(tick.value);
    if (!level) return placed(tick, radius);
    // On a whole circle, a label at the rim steps inside, clear of the spine and of the theta label beyond it.
    const reach = reachOf([placed(tick, radius)], sector.center, sector.start, 0, advance);
    return placed(tick, radius - Math.max(0, reach + labels.pad - sector.outer));
  };
}

function arc({ center, start, sweep }: Sector, radius: number): Pixel[] {
  // Enough pieces that no chord strays a tenth of a pixel from the circle.
  const pieces = Math.max(8, Math.ceil(sweep * Math.sqrt(radius / 0.8)));
  return sequence(pieces + 1, (i) => moved(center, start + (sweep * i) / pieces, radius));
}

function spinePaths(sector: Sector): Pixel[][] {
  const outer = arc(sector, sector.outer);
  const inner = sector.inner > 0 ? arc(sector, sector.inner) : [sector.center];
  if (sector.sweep > TURN - 1e-6) return [outer, inner];
  return [[...outer, ...inner.reverse(), ...outer.slice(0, 2)]];
}
