package dev.plotwire.ticks.internal;

import java.util.stream.IntStream;

/** Ticks at round numbers of degrees. */
final class AngularTicks {
    static final double DEGREE = Math.PI / 180;

    private static final double[] STEPS = {1, 2, 3, 5, 10, 15, 30, 45, 60, 90, 120};
    private static final double SLACK = 1e-6;

    private AngularTicks() {}

    /** Takes limits in radians and returns degrees. */
    static double[] degrees(double low, double high) {
        double span = high - low;
        // Beyond a few turns even the largest step would give a crowd.
        if (span < 0.05 || span > 8 * Math.PI) return LinearTicks.ticks(low / DEGREE, high / DEGREE, 3);
        double wish = span / Math.min(9, 4 + 3.8 * span) / DEGREE;
        double nearest = STEPS[0];
        for (double candidate : STEPS) {
            if (Math.abs(candidate - wish) < Math.abs(nearest - wish) - 1e-9) nearest = candidate;
        }
        double step = nearest;
        double first = Math.ceil(low / DEGREE / step - SLACK);
        int count = (int) (Math.floor(high / DEGREE / step + SLACK) - first + 1);
        return IntStream.range(0, count)
                .mapToDouble(i -> (first + i) * step + 0.0)
                .toArray();
    }
}
