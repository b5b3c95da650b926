import type { Tick } from "../ticks/TickFinding";
import type { Ruler } from "../wire/protocol.generated";
import { thinned } from "./crowding";
import {
  anchorFacing,
  type PlacedText,
  placeCaption,
  reachOf,
  type Strokes,
  type Surroundings,
  strokes,
} from "./Decoration";
import { moved, type Pixel } from "./geometry";

/** A straight edge that carries a ruler. */
export interface Edge {
  readonly at: (value: number) => Pixel;
  readonly middle: Pixel;
  /** The direction in which the tick marks point. */
  readonly tickAngle: number;
  /** The direction at right angles to the edge, away from the axis. */
  readonly outward: number;
  readonly crisp: boolean;
}

export interface RulerDecoration {
  /** The ticks that there is room for. */
  readonly ticks: readonly Tick[];
  readonly marks: readonly Strokes[];
  readonly labels: readonly PlacedText[];
  readonly caption: readonly PlacedText[];
}

/** Places the marks, tick labels and name of one direction along an edge. */
export function decorateRuler(ruler: Ruler, found: readonly Tick[], edge: Edge, around: Surroundings): RulerDecoration {
  const { marks, tickLabels } = ruler;
  const length = marks?.length ?? 0;
  const label =
    tickLabels &&
    ((tick: Tick): PlacedText => ({
      runs: tick.label,
      style: tickLabels.style,
      at: moved(edge.at(tick.value), edge.tickAngle, length + tickLabels.pad),
      anchor: anchorFacing(edge.tickAngle),
      rotation: 0,
    }));
  const ticks = thinned(found, label, around);
  const labels = label ? ticks.map(label) : [];
  const reach = reachOf(labels, edge.middle, edge.outward, length, around.advance);
  const paths = ticks.map((tick) => [edge.at(tick.value), moved(edge.at(tick.value), edge.tickAngle, length)]);
  return {
    ticks,
    marks: strokes(marks?.stroke, paths, edge.crisp),
    labels,
    caption: placeCaption(ruler.label, moved(edge.middle, edge.outward, reach), edge.outward),
  };
}
