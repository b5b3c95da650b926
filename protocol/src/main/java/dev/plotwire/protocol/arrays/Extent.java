package dev.plotwire.protocol.arrays;

import java.util.function.IntToDoubleFunction;

/**
 * What the finite values of some numbers span. With none, {@code min > max}.
 *
 * @param leastPositive the smallest value above zero, which a log scale needs; infinite if there is none
 * @param gapless whether every value was finite
 */
public record Extent(double min, double max, double leastPositive, boolean gapless) {
    public static final Extent EMPTY =
            new Extent(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

    /** Scans the values at {@code from} up to, but not including, {@code to}. */
    public static Extent of(int from, int to, IntToDoubleFunction valueAt) {
        double min = EMPTY.min;
        double max = EMPTY.max;
        double leastPositive = EMPTY.leastPositive;
        boolean gapless = true;
        for (int i = from; i < to; i++) {
            double value = valueAt.applyAsDouble(i);
            if (!Double.isFinite(value)) {
                gapless = false;
                continue;
            }
            if (value < min) min = value;
            if (value > max) max = value;
            if (value > 0 && value < leastPositive) leastPositive = value;
        }
        return new Extent(min, max, leastPositive, gapless);
    }

    public boolean isEmpty() {
        return min > max;
    }

    public Extent union(Extent other) {
        return new Extent(
                Math.min(min, other.min),
                Math.max(max, other.max),
                Math.min(leastPositive, other.leastPositive),
                gapless && other.gapless);
    }
}
