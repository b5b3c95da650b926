package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.Scales;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The automatic ticks of a log scale, which are never at fractional powers. */
final class LogTicks {
    private static final double[] WITHIN_A_DECADE = {1, 2, 3, 4, 6, 10, 20, 30, 40, 60};
    private static final double[] BEYOND_A_DECADE = {1, 2, 5, 10, 20, 50, 100, 200, 500};

    private LogTicks() {}

    /** Rounded, so that the logarithm of an exact power is a whole number in any base. */
    static Interval exponents(double base, Interval limits) {
        var scale = new ScaleRule.LogScale(base);
        return new Interval(
                Decimals.round(Scales.forward(scale, limits.low()), 13),
                Decimals.round(Scales.forward(scale, limits.high()), 13));
    }

    static boolean holdsTwoPowers(double base, Interval limits) {
        Interval ends = exponents(base, limits);
        return limits.low() > 0 && Math.floor(ends.high()) > Math.ceil(ends.low());
    }

    /** Returns round exponents if they are whole, and else whole ones at about their step. */
    static double[] whole(double[] round, Interval ends) {
        if (round.length > 1 && DoubleStream.of(round).allMatch(exponent -> exponent == Math.rint(exponent)))
            return round;
        double step = round.length > 1 ? Math.max(1, Math.floor(round[1] - round[0])) : 1;
        double first = Math.ceil(ends.low() / step);
        return IntStream.rangeClosed(0, (int) (Math.floor(ends.high() / step) - first))
                .mapToDouble(i -> (first + i) * step + 0.0)
                .toArray();
    }

    /** Returns plain numbers that stand about evenly, or none where the limits are so close that equal steps do. */
    static List<Double> digits(Interval limits) {
        if (!(limits.low() > 0 && limits.high() >= 4 * limits.low())) return List.of();
        return DoubleStream.of(limits.high() < 10 * limits.low() ? WITHIN_A_DECADE : BEYOND_A_DECADE)
                .map(digit -> Decimals.shift(digit, Decimals.exponentOf(limits.low())))
                .filter(value -> value >= limits.low() && value <= limits.high())
                .boxed()
                .toList();
    }
}
