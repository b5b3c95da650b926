// Places the tick marks, tick labels and name of a ruler along a straight edge. Twin: RulerDecoration.java.
import { anchorFacing, typeset } from "../text/TextMetrics";
import type { BoxEdge, PlacedText, Rect, Tick, TickLabels, TickMarks } from "../wire/protocol.generated";
import { type Strokes, strokes } from "./Decoration";
import { between, moved, type Pixel } from "./geometry";
import { placeCaption, reachOf, thinned } from "./Labels";
import { drawnFraction, minorValues, outerLength, type RulerState } from "./RulerState";

/** A straight edge that carries a ruler. */
export interface Edge {
  /** Takes a fraction of the way along. */
  readonly at: (fraction: number) => Pixel;
  /** The direction in which the tick marks point. */
  readonly tickAngle: number;
  /** The direction at right angles to the edge, away from the axis. */
  readonly outward: number;
  readonly crisp: boolean;
}

export interface RulerDecoration {
  /** The fractions of the ticks that there is room for, and of the minor ones between. */
  readonly major: readonly number[];
  readonly minor: readonly number[];
  readonly marks: readonly Strokes[];
  readonly labels: readonly PlacedText[];
  readonly caption: readonly PlacedText[];
}

const OUTWARD = { LEFT: Math.PI, RIGHT: 0, BOTTOM: -Math.PI / 2, TOP: Math.PI / 2 };

export function edgeOf({ left, right, bottom, top }: Rect, side: BoxEdge): Edge {
  const at = (fraction: number) =>
    side === "BOTTOM" || side === "TOP"
      ? { x: left + fraction * (right - left), y: side === "TOP" ? top : bottom }
      : { x: side === "RIGHT" ? right : left, y: bottom + fraction * (top - bottom) };
  return { at, tickAngle: OUTWARD[side], outward: OUTWARD[side], crisp: true };
}

/** Places the marks, tick labels and name of one direction along an edge. */
export function decorateRuler(state: RulerState, edge: Edge): RulerDecoration {
  const { ruler, limits } = state;
  const fraction = (value: number) => drawnFraction(ruler, limits, value);
  const length = outerLength(ruler.marks);
  const { tickLabels } = ruler;
  const beside = (at: number, distance: number) => moved(edge.at(at), edge.tickAngle, distance);
  const place =
    tickLabels && ((tick: Tick) => placeLabel(tick, tickLabels, beside(fraction(tick.value), length), edge.tickAngle));
  const ticks = thinned(state.ticks, place);
  const labels = place ? ticks.map(place) : [];
  const major = ticks.map(({ value }) => fraction(value));
  const minor = minorValues(ruler, limits, ticks).map(fraction);
  const marksAt = (fractions: readonly number[], marks: TickMarks | undefined) => {
    const ends = [outerLength(marks) - (marks?.length ?? 0), outerLength(marks)];
    const paths = fractions.map((at) => ends.map((end) => beside(at, end)));
    return strokes(marks?.stroke, paths, edge.crisp);
  };
  const middle = between(edge.at(0), edge.at(1));
  const reach = reachOf(labels, middle, edge.outward, length);
  return {
    major,
    minor,
    marks: [...marksAt(major, ruler.marks), ...marksAt(minor, ruler.minor?.marks)],
    labels,
    caption: placeCaption(ruler.label, moved(middle, edge.outward, reach), edge.outward),
  };
}

function placeLabel(tick: Tick, { style, pad, rotation }: TickLabels, from: Pixel, angle: number): PlacedText {
  const label = { runs: tick.label, style, rotation };
  const along = Math.cos(angle - rotation);
  if (rotation === 0 || Math.abs(along) < 0.1)
    return { ...label, at: moved(from, angle, pad), anchor: anchorFacing(angle - rotation) };
  // A slanted label points at its tick with one end.
  const clearance = (typeset(tick.label, style).height / 2) * Math.abs(Math.sin(angle - rotation));
  return { ...label, at: moved(from, angle, pad + clearance), anchor: { x: along < 0 ? 1 : 0, y: 0.5 } };
}
