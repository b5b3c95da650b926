// Takes values to evenly spaced positions and back. Twin: Scales.java.
import type { Interval, ScaleRule, SymlogScale } from "../wire/protocol.generated";

const slope = (scale: SymlogScale): number => (2 * scale.linearDecades) / (scale.high - scale.low);
const within = (scale: SymlogScale, x: number): number => Math.max(scale.low, Math.min(scale.high, x));

export function forward(scale: ScaleRule, x: number): number {
  switch (scale.kind) {
    case "LinearScale":
      return x;
    case "LogScale":
      return Math.log10(x) / Math.log10(scale.base);
    case "SqrtScale":
      return Math.sign(x) * Math.sqrt(Math.abs(x));
    case "LogitScale":
      return Math.log(x / (1 - x));
    case "PseudologScale":
      return (Math.sign(x) * Math.log1p(Math.abs(x))) / Math.log(10);
    case "SymlogScale": {
      const edge = within(scale, x);
      return slope(scale) * edge + (x === edge ? 0 : Math.sign(x) * Math.log10(x / edge));
    }
  }
}

export function inverse(scale: ScaleRule, s: number): number {
  switch (scale.kind) {
    case "LinearScale":
      return s;
    case "LogScale":
      return scale.base ** s;
    case "SqrtScale":
      return s * Math.abs(s);
    case "LogitScale":
      return 1 / (1 + Math.exp(-s));
    case "PseudologScale":
      return Math.sign(s) * Math.expm1(Math.abs(s) * Math.log(10));
    case "SymlogScale": {
      const edge = within(scale, s / slope(scale));
      return edge * 10 ** Math.abs(s - slope(scale) * edge);
    }
  }
}

/** Returns whether the scale can show a value. */
export function admits(scale: ScaleRule, x: number): boolean {
  return scale.kind === "SqrtScale" ? x >= 0 : Number.isFinite(forward(scale, x));
}

export function scaled(scale: ScaleRule, limits: Interval): Interval {
  return { low: forward(scale, limits.low), high: forward(scale, limits.high) };
}
