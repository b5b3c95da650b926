package dev.plotwire.ticks.internal;

import java.util.stream.IntStream;

/** Ticks at the multiples of the smallest round step that gives no more than the intervals asked for. */
final class LinearTicks {
    private static final double[] STEPS = {
        0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15
    };
    private static final double SLACK = 1e-10;

    private LinearTicks() {}

    static double[] ticks(double low, double high, int intervals) {
        double wish = (high - low) / intervals;
        if (!(wish > 0 && Double.isFinite(wish))) return new double[] {low, high};
        int unit = truncatedExponent(wish);
        double middle = low / 2 + high / 2;
        // Far from zero, counting from a round offset keeps the multiples small.
        double offset = Math.abs(middle) >= 100 * (high - low)
                ? Math.signum(middle) * Decimals.powerOfTen(truncatedExponent(middle))
                : 0;
        int choice = 0;
        while (choice < STEPS.length - 1 && Decimals.shift(STEPS[choice], unit) < wish) choice++;
        double[] ticks = {};
        for (; choice >= 0 && ticks.length < 2; choice--)
            ticks = multiples(low, high, Decimals.shift(STEPS[choice], unit), offset);
        return ticks;
    }

    private static double[] multiples(double low, double high, double step, double offset) {
        double first = Math.ceil((low - offset) / step - SLACK);
        int count = (int) (Math.floor((high - offset) / step + SLACK) - first + 1);
        int places = Math.max(0, 1 - Decimals.exponentOf(step));
        return IntStream.range(0, count)
                .mapToDouble(i -> Decimals.round(offset + (first + i) * step, places))
                .toArray();
    }

    private static int truncatedExponent(double value) {
        int exponent = Decimals.exponentOf(value);
        return exponent < 0 && Math.abs(value) > Decimals.powerOfTen(exponent) ? exponent + 1 : exponent;
    }
}
