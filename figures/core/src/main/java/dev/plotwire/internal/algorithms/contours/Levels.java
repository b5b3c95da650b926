package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.scales.Scale;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Picks and checks the values at which contours lie. */
public final class Levels {
    private static final double[] ROUND_STEPS = {1, 2, 2.5, 5, 10};

    private Levels() {}

    /** Returns round values that enclose the data in at most about so many steps, even on a scale. */
    public static Column around(Column values, int steps, Scale scale) {
        Extremes range = Samples.scaled(values, scale).extremes();
        if (Double.isNaN(range.min())) return Column.of();
        double least = 1e-9 * Math.max(Math.abs(range.min()), Math.abs(range.max()));
        if (range.max() - range.min() <= least)
            return Column.of(range.min() - Math.max(0.5, least), range.max() + Math.max(0.5, least))
                    .map(scale::invert);
        double wanted = (range.max() - range.min()) / steps;
        int exponent = (int) Math.floor(Math.log10(wanted));
        BigDecimal step = DoubleStream.of(ROUND_STEPS)
                .mapToObj(round -> BigDecimal.valueOf(round).scaleByPowerOfTen(exponent))
                .filter(round -> round.doubleValue() >= wanted * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
        long first = (long) Math.floor(range.min() / step.doubleValue());
        long last = (long) Math.ceil(range.max() / step.doubleValue());
        return Column.generate(
                (int) (last - first + 1),
                i -> scale.invert(step.multiply(BigDecimal.valueOf(first + i)).doubleValue()));
    }

    public static void checkRising(Column values, int fewest) {
        boolean rises = IntStream.range(0, values.size())
                .allMatch(i -> Double.isFinite(values.get(i)) && (i == 0 || values.get(i) > values.get(i - 1)));
        if (values.size() < fewest || !rises)
            throw new IllegalArgumentException(
                    "Pass " + fewest + " or more finite values, each greater than the one before.");
    }

    /** Returns how many levels are no greater than a value, or -1 for a gap. It tries a guess first. */
    static int bandOf(double[] levels, double value, int guess) {
        if (!Double.isFinite(value)) return -1;
        if (guess >= 0
                && (guess == 0 || levels[guess - 1] <= value)
                && (guess == levels.length || value < levels[guess])) return guess;
        int found = Arrays.binarySearch(levels, value + 0.0);
        return found < 0 ? -found - 1 : found + 1;
    }
}
