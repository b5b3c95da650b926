package dev.plotwire.protocol.arrays;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The range of the finite values among some numbers. If there are none, {@code min > max}.
 *
 * @param leastPositive the smallest value above 0, which log and logit scales need; infinite if there is none
 * @param greatestBelowOne likewise, for the logit scale
 * @param gapless whether every value was finite
 */
public record Extent(double min, double max, double leastPositive, double greatestBelowOne, boolean gapless) {
    public static final Extent EMPTY = of(0, 0, i -> 0);

    /** Scans the values at {@code from} up to, but not including, {@code to}. */
    public static Extent of(int from, int to, IntToDoubleFunction valueAt) {
        double[] values = new double[Math.max(0, to - from)];
        Arrays.setAll(values, i -> valueAt.applyAsDouble(from + i));
        return of(values);
    }

    static Extent of(double[] values) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        double leastPositive = min;
        double greatestBelowOne = max;
        boolean gapless = true;
        for (double value : values) {
            if (!Double.isFinite(value)) {
                gapless = false;
                continue;
            }
            if (value < min) min = value;
            if (value > max) max = value;
            // The processor cannot foresee a test of the sign, so the nearness to 0 and to 1 is tested first.
            if (Math.abs(value) < leastPositive && value > 0) leastPositive = value;
            if (Math.abs(value - 1) <= 1 - greatestBelowOne && value < 1 && value > greatestBelowOne)
                greatestBelowOne = value;
        }
        return new Extent(min, max, leastPositive, greatestBelowOne, gapless);
    }

    public boolean isEmpty() {
        return min > max;
    }

    public Extent union(Extent other) {
        return new Extent(
                Math.min(min, other.min),
                Math.max(max, other.max),
                Math.min(leastPositive, other.leastPositive),
                Math.max(greatestBelowOne, other.greatestBelowOne),
                gapless && other.gapless);
    }
}
