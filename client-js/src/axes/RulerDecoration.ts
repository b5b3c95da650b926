import { admits } from "../scales/Scales";
import { type Advance, typeset } from "../text/TextMetrics";
import { minorTicks } from "../ticks/MinorTicks";
import { ticksOf } from "../ticks/TickFinding";
import type {
  BoxEdge,
  Interval,
  PlacedText,
  Rect,
  Ruler,
  Tick,
  TickLabels,
  TickMarks,
} from "../wire/protocol.generated";
import { anchorFacing, placeCaption, reachOf, type Strokes, strokes } from "./Decoration";
import { between, moved, type Pixel } from "./geometry";
import { thinned } from "./Labels";
import { drawnFraction } from "./limits";

/** One direction of an axis as a viewer has it. */
export interface RulerState {
  readonly ruler: Ruler;
  readonly limits: Interval;
  readonly ticks: readonly Tick[];
}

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

export const rulerState = (ruler: Ruler, limits: Interval): RulerState => ({
  ruler,
  limits,
  ticks: ticksOf(ruler, limits),
});

export const outerLength = (marks: TickMarks | undefined): number => (marks ? marks.length * (1 - marks.inward) : 0);

export function edgeOf({ left, right, bottom, top }: Rect, side: BoxEdge): Edge {
  const at = (fraction: number) =>
    side === "BOTTOM" || side === "TOP"
      ? { x: left + fraction * (right - left), y: side === "TOP" ? top : bottom }
      : { x: side === "RIGHT" ? right : left, y: bottom + fraction * (top - bottom) };
  return { at, tickAngle: OUTWARD[side], outward: OUTWARD[side], crisp: true };
}

export function minorValues({ ruler, limits }: RulerState, major: readonly Tick[]): number[] {
  const values = ruler.minor
    ? minorTicks(
        ruler.scale,
        limits,
        major.map(({ value }) => value),
        ruler.minor.intervals,
      )
    : [];
  return values.filter((value) => admits(ruler.scale, value));
}

/** Places the marks, tick labels and name of one direction along an edge. */
export function decorateRuler(state: RulerState, edge: Edge, advance: Advance): RulerDecoration {
  const { ruler, limits } = state;
  const fraction = (value: number) => drawnFraction(ruler, limits, value);
  const length = outerLength(ruler.marks);
  const { tickLabels } = ruler;
  const place =
    tickLabels &&
    ((tick: Tick) =>
      placeLabel(
        tick,
        tickLabels,
        moved(edge.at(fraction(tick.value)), edge.tickAngle, length),
        edge.tickAngle,
        advance,
      ));
  const ticks = thinned(state.ticks, place, advance);
  const labels = place ? ticks.map(place) : [];
  const major = ticks.map(({ value }) => fraction(value));
  const minor = minorValues(state, ticks).map(fraction);
  const marksAt = (fractions: readonly number[], marks: TickMarks | undefined) => {
    const ends = [outerLength(marks) - (marks?.length ?? 0), outerLength(marks)];
    return strokes(
      marks?.stroke,
      fractions.map((at) => ends.map((end) => moved(edge.at(at), edge.tickAngle, end))),
      edge.crisp,
    );
  };
  const middle = between(edge.at(0), edge.at(1));
  const reach = reachOf(labels, middle, edge.outward, length, advance);
  return {
    major,
    minor,
    marks: [...marksAt(major, ruler.marks), ...marksAt(minor, ruler.minor?.marks)],
    labels,
    caption: placeCaption(ruler.label, moved(middle, edge.outward, reach), edge.outward),
  };
}

function placeLabel(
  tick: Tick,
  { style, pad, rotation }: TickLabels,
  from: Pixel,
  angle: number,
  advance: Advance,
): PlacedText {
  const label = { runs: tick.label, style, rotation };
  const along = Math.cos(angle - rotation);
  if (rotation === 0 || Math.abs(along) < 0.1)
    return { ...label, at: moved(from, angle, pad), anchor: anchorFacing(angle - rotation) };
  // A slanted label points at its tick with one end.
  const clearance = (typeset(tick.label, style, advance).height / 2) * Math.abs(Math.sin(angle - rotation));
  return { ...label, at: moved(from, angle, pad + clearance), anchor: { x: along < 0 ? 1 : 0, y: 0.5 } };
}
