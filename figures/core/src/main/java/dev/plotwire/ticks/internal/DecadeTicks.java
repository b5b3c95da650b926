package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.TextRun;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ticks at zero and at whole powers of ten of either sign, for scales that are logarithmic far from zero. */
final class DecadeTicks {
    private DecadeTicks() {}

    /** Returns nothing where linear ticks suit the limits better. */
    static double[] ticks(ScaleRule scale, double low, double high, int ideal) {
        int leastAbove = 0;
        int leastBelow = 0;
        if (scale instanceof ScaleRule.SymlogScale symlog) {
            if (low >= symlog.low() && high <= symlog.high()) return new double[0];
            leastAbove = Math.max(0, ceilingExponent(symlog.high()));
            leastBelow = Math.max(0, ceilingExponent(symlog.low()));
        }
        List<double[]> candidates = low > 0
                ? oneSided(low, high, leastAbove, 1)
                : high < 0
                        ? oneSided(-high, -low, leastBelow, -1)
                        : aroundZero(low, high, Math.max(1, leastBelow), Math.max(1, leastAbove));
        double[] best = {};
        for (double[] candidate : candidates) {
            if (best.length == 0 || isBetter(candidate, best, ideal)) best = candidate;
        }
        return DoubleStream.of(best).filter(value -> value != 0).count() < 2
                ? new double[0]
                : DoubleStream.of(best).sorted().toArray();
    }

    static List<TextRun> label(double value) {
        return value == 0
                ? TextRun.plain("0")
                : NumberLabels.power(value < 0 ? "−10" : "10", Decimals.fixed(Decimals.exponentOf(value), 0));
    }

    private static List<double[]> oneSided(double near, double far, int least, int sign) {
        int first = Math.max(least, ceilingExponent(near));
        int last = Decimals.exponentOf(far);
        return IntStream.rangeClosed(1, last - first)
                .mapToObj(stride -> powers(sign, first, last, stride).toArray())
                .toList();
    }

    private static List<double[]> aroundZero(double low, double high, int leastBelow, int leastAbove) {
        int below = low < 0 && Decimals.exponentOf(low) >= leastBelow ? Decimals.exponentOf(low) : 0;
        int above = high > 0 && Decimals.exponentOf(high) >= leastAbove ? Decimals.exponentOf(high) : 0;
        int leastStride = Math.max(1, Math.max(below > 0 ? leastBelow : 0, above > 0 ? leastAbove : 0));
        return IntStream.rangeClosed(leastStride, Math.max(below, above))
                .mapToObj(stride -> Stream.of(
                                powers(-1, stride, below, stride), DoubleStream.of(0), powers(1, stride, above, stride))
                        .flatMapToDouble(values -> values)
                        .toArray())
                .toList();
    }

    private static DoubleStream powers(int sign, int first, int last, int stride) {
        return IntStream.iterate(first, e -> e <= last, e -> e + stride)
                .mapToDouble(e -> sign * Decimals.powerOfTen(e));
    }

    /** The count nearest to the ideal wins, then the farthest reach, then the larger count. */
    private static boolean isBetter(double[] candidate, double[] best, int ideal) {
        int nearer = Math.abs(best.length - ideal) - Math.abs(candidate.length - ideal);
        if (nearer != 0) return nearer > 0;
        return reach(candidate) != reach(best) ? reach(candidate) > reach(best) : candidate.length > best.length;
    }

    private static double reach(double[] ticks) {
        return DoubleStream.of(ticks).map(Math::abs).max().orElse(0);
    }

    private static int ceilingExponent(double value) {
        int exponent = Decimals.exponentOf(value);
        return Math.abs(value) == Decimals.powerOfTen(exponent) ? exponent : exponent + 1;
    }
}
