package dev.plotwire.scales.internal;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;

/** Takes values to evenly spaced positions and back. Twin: {@code Scales.ts}. */
public final class Scales {
    private Scales() {}

    /** The square root goes on below zero as an odd function, so that limits can leave a margin there. */
    public static double forward(ScaleRule scale, double x) {
        if (scale instanceof ScaleRule.LogScale log) return StrictMath.log10(x) / StrictMath.log10(log.base());
        if (scale instanceof ScaleRule.SqrtScale) return Math.signum(x) * Math.sqrt(Math.abs(x));
        if (scale instanceof ScaleRule.LogitScale) return StrictMath.log(x / (1 - x));
        if (scale instanceof ScaleRule.PseudologScale)
            return Math.signum(x) * StrictMath.log1p(Math.abs(x)) / StrictMath.log(10);
        if (!(scale instanceof ScaleRule.SymlogScale symlog)) return x;
        double edge = Math.max(symlog.low(), Math.min(symlog.high(), x));
        return slope(symlog) * edge + (x == edge ? 0 : Math.signum(x) * StrictMath.log10(x / edge));
    }

    public static double inverse(ScaleRule scale, double s) {
        if (scale instanceof ScaleRule.LogScale log) return StrictMath.pow(log.base(), s);
        if (scale instanceof ScaleRule.SqrtScale) return s * Math.abs(s);
        if (scale instanceof ScaleRule.LogitScale) return 1 / (1 + StrictMath.exp(-s));
        if (scale instanceof ScaleRule.PseudologScale)
            return Math.signum(s) * StrictMath.expm1(Math.abs(s) * StrictMath.log(10));
        if (!(scale instanceof ScaleRule.SymlogScale symlog)) return s;
        double edge = Math.max(symlog.low(), Math.min(symlog.high(), s / slope(symlog)));
        return edge * StrictMath.pow(10, Math.abs(s - slope(symlog) * edge));
    }

    /** Returns whether the scale can show a value. */
    public static boolean admits(ScaleRule scale, double x) {
        return scale instanceof ScaleRule.SqrtScale ? x >= 0 : Double.isFinite(forward(scale, x));
    }

    public static Interval forward(ScaleRule scale, Interval limits) {
        return new Interval(forward(scale, limits.low()), forward(scale, limits.high()));
    }

    private static double slope(ScaleRule.SymlogScale symlog) {
        return 2 * symlog.linearDecades() / (symlog.high() - symlog.low());
    }
}
