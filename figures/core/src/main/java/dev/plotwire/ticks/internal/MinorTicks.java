package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.Scales;
import java.util.stream.DoubleStream;

/**
 * Unlabeled ticks between the major ones, and on to both limits. They are even in data units, unless the major ones
 * skip powers of a log scale.
 */
public final class MinorTicks {
    /** Between two major ticks. */
    private static final int MOST_POWERS = 10;

    private MinorTicks() {}

    public static double[] ticks(ScaleRule scale, Interval limits, double[] major, int intervals) {
        int last = major.length - 1;
        if (last < 1) return new double[0];
        if (scale instanceof ScaleRule.LogScale log) {
            double[] powers = skippedPowers(log.base(), limits, major);
            if (powers.length > 0) return powers;
        }
        DoubleStream.Builder ticks = DoubleStream.builder();
        double below = outerStep(scale, major[1], major[0], intervals);
        double above = outerStep(scale, major[last - 1], major[last], intervals);
        for (int i = reach(limits.low() - major[0], below); i >= 1; i--) ticks.add(major[0] + i * below);
        for (int m = 0; m < last; m++) {
            for (int i = 1; i < intervals; i++) ticks.add(major[m] + (major[m + 1] - major[m]) * i / intervals);
        }
        for (int i = 1; i <= reach(limits.high() - major[last], above); i++) ticks.add(major[last] + i * above);
        return ticks.build().toArray();
    }

    /** Returns nothing unless the major ticks are powers with some between them. */
    private static double[] skippedPowers(double base, Interval limits, double[] major) {
        double[] exponents = DoubleStream.of(major)
                .map(value ->
                        LogTicks.exponents(base, new Interval(value, value)).low())
                .toArray();
        double stride = exponents[1] - exponents[0];
        if (stride < 2 || DoubleStream.of(exponents).anyMatch(exponent -> exponent % 1 != 0)) return new double[0];
        double step = DoubleStream.of(1, 2, 5, 10, 25, 50)
                .filter(each -> stride / each <= MOST_POWERS && (each == 1 || stride % each == 0))
                .findFirst()
                .orElse(1);
        Interval ends = LogTicks.exponents(base, limits);
        double first = exponents[0] + step * Math.ceil((ends.low() - exponents[0]) / step);
        return DoubleStream.iterate(first, exponent -> exponent <= ends.high(), exponent -> exponent + step)
                .filter(exponent -> DoubleStream.of(exponents).noneMatch(taken -> taken == exponent))
                .map(exponent -> Scales.inverse(new ScaleRule.LogScale(base), exponent))
                .toArray();
    }

    private static double outerStep(ScaleRule scale, double inner, double outer, int intervals) {
        return (scale instanceof ScaleRule.LogScale ? outer * (outer / inner) - outer : outer - inner) / intervals;
    }

    /** Capped, for given ticks that stop far short of the limits. */
    private static int reach(double distance, double step) {
        return (int) Math.min(200, Math.floor(distance / step + 1e-9));
    }
}
