package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import java.util.stream.DoubleStream;

/** Unlabeled ticks between the major ones, and on to both limits. They are even in data units, on a log scale too. */
public final class MinorTicks {
    private MinorTicks() {}

    public static double[] ticks(ScaleRule scale, Interval limits, double[] major, int intervals) {
        int last = major.length - 1;
        if (last < 1) return new double[0];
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

    private static double outerStep(ScaleRule scale, double inner, double outer, int intervals) {
        return (scale instanceof ScaleRule.LogScale ? outer * (outer / inner) - outer : outer - inner) / intervals;
    }

    /** Capped, for given ticks that stop far short of the limits. */
    private static int reach(double distance, double step) {
        return (int) Math.min(200, Math.floor(distance / step + 1e-9));
    }
}
