// One direction of an axis, with the limits and ticks that this viewer sees. Twin: RulerState.java.
import { admits, forward, scaled } from "../scales/Scales";
import { typeset } from "../text/TextMetrics";
import { minorTicks } from "../ticks/MinorTicks";
import { ticksOf } from "../ticks/TickFinding";
import type { Dimensions, Interval, Ruler, Tick, TickMarks } from "../wire/protocol.generated";
import { span } from "./geometry";
import { withContext } from "./Labels";

export interface RulerState {
  readonly ruler: Ruler;
  readonly limits: Interval;
  readonly ticks: readonly Tick[];
}

export const rulerState = (ruler: Ruler, limits: Interval): RulerState => ({
  ruler,
  limits,
  ticks: ticksOf(ruler, limits),
});

export const outerLength = (marks: TickMarks | undefined): number => (marks ? marks.length * (1 - marks.inward) : 0);

/** Returns where a value lies along a ruler as it is drawn, from 0 to 1. */
export function drawnFraction({ scale, reversed }: Ruler, limits: Interval, value: number): number {
  const even = scaled(scale, limits);
  const fraction = (forward(scale, value) - even.low) / span(even);
  return reversed ? 1 - fraction : fraction;
}

/** Returns half the scaled range, negative if the ruler is reversed. */
export function signedRadius({ scale, reversed }: Ruler, limits: Interval): number {
  return (reversed ? -0.5 : 0.5) * span(scaled(scale, limits));
}

export function minorValues({ minor, scale }: Ruler, limits: Interval, major: readonly Tick[]): number[] {
  const values = major.map(({ value }) => value);
  return minor ? minorTicks(scale, limits, values, minor.intervals).filter((value) => admits(scale, value)) : [];
}

/** Returns the width or the height that the marks and tick labels take, with their pad counted `pads` times. */
export function rulerRoom(
  { ruler: { marks, tickLabels }, ticks }: RulerState,
  size: keyof Dimensions,
  pads: number,
): number {
  if (!tickLabels) return outerLength(marks);
  const { pad, style, rotation } = tickLabels;
  const across = size === "width" ? "height" : "width";
  const labels = ticks.map((tick) => {
    const text = typeset(withContext(tick), style);
    return pads * pad + text[size] * Math.abs(Math.cos(rotation)) + text[across] * Math.abs(Math.sin(rotation));
  });
  return outerLength(marks) + Math.max(0, ...labels);
}
