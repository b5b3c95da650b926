package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/** A Gaussian kernel density on an even grid. The values are spread over the grid first, so the time is linear. */
public record KernelDensity(Column at, Column density) {
    private static final double STEPS_PER_BANDWIDTH = 16;
    private static final int MOST_STEPS = 1 << 14;
    private static final double TAIL = 3;
    private static final double HUGE = 0x1p500;
    private static final double KERNEL_REACH = 6;
    private static final int MOST_JUDGED = 50_000;

    /** Silverman's rule, as R's bw.nrd0. Of a larger sample, 50,000 values at random give the spread. */
    public static double usualBandwidth(Column values) {
        int size = values.size();
        int drawn = Math.min(size, MOST_JUDGED);
        var random = new SplittableRandom(1);
        double[] judged = Samples.finite(values.pick(
                drawn, i -> drawn == size ? i : (int) ((i + random.nextDouble()) * size / drawn)));
        double deviation = StandardDeviation.of(judged).getAsDouble();
        double[] quartiles = Samples.quantiles(judged, 0.25, 0.75);
        double spread = Samples.differ(quartiles[0], quartiles[1])
                ? Math.min(deviation, (quartiles[1] - quartiles[0]) / 1.34)
                : deviation;
        return 0.9 * (spread > 0 ? spread : 1) * Math.pow(Math.max(1, (double) judged.length * size / drawn), -0.2);
    }

    /**
     * Takes one weight for all values or one each, and NaN for the usual bandwidth. It reaches 3 bandwidths beyond the
     * data.
     */
    public static KernelDensity of(Column values, Column weights, double bandwidth) {
        Extremes range = values.extremes();
        if (Double.isNaN(range.min())) return new KernelDensity(Column.of(), Column.of());

        if (Math.max(-range.min(), range.max()) > HUGE) {
            // Squares and sums of such values overflow.
            KernelDensity small = of(values.map(value -> value / HUGE / 2), weights, bandwidth / HUGE / 2);
            return new KernelDensity(
                    small.at.map(at -> Math.max(-Double.MAX_VALUE / 2, Math.min(Double.MAX_VALUE / 2, at * 2 * HUGE))),
                    small.density.map(density -> density / HUGE / 2));
        }
        double span = range.max() - range.min();
        double wanted = bandwidth > 0 ? bandwidth : usualBandwidth(values);
        // A kernel must be wider than the grid's step, and than the gap between two doubles.
        double width = Math.max(
                wanted, Math.max(2 * span / MOST_STEPS, 64 * Math.ulp(Math.abs(range.min()) + Math.abs(range.max()))));
        double first = range.min() - TAIL * width;
        int steps = (int) Math.min(MOST_STEPS, Math.ceil((span / width + 2 * TAIL) * STEPS_PER_BANDWIDTH));
        double step = (span + 2 * TAIL * width) / steps;
        double[] masses = new double[steps + 2];
        double perStep = 1 / step;
        Samples.inBlocks(values, weights, (block, blockWeights, count) -> {
            for (int i = 0; i < count; i++) {
                if (!Double.isFinite(block[i] + blockWeights[i])) continue;
                double place = (block[i] - first) * perStep;
                int below = (int) place;
                masses[below] += blockWeights[i] * (below + 1 - place);
                masses[below + 1] += blockWeights[i] * (place - below);
            }
        });
        double total = DoubleStream.of(masses).sum();
        return new KernelDensity(
                Column.generate(steps + 1, i -> first + i * step),
                smoothed(masses, step / width, total > 0 ? 1 / (total * width) : 0));
    }

    /** Blends between the grid's points. */
    public double densityAt(double value) {
        int last = at.size() - 1;
        double place = Math.max(0, Math.min(last, last * (value - at.get(0)) / (at.get(last) - at.get(0))));
        int below = Math.min(last - 1, (int) place);
        return density.get(below) + (place - below) * (density.get(below + 1) - density.get(below));
    }

    private static Column smoothed(double[] masses, double stride, double factor) {
        int reach = (int) Math.ceil(KERNEL_REACH / stride);
        double[] kernel = IntStream.rangeClosed(0, reach)
                .mapToDouble(i -> Math.exp(-Math.pow(i * stride, 2) / 2) / Math.sqrt(2 * Math.PI))
                .toArray();
        return Column.generate(masses.length - 1, at -> {
            double sum = 0;
            for (int i = Math.max(0, at - reach); i <= Math.min(masses.length - 1, at + reach); i++)
                sum += masses[i] * kernel[Math.abs(i - at)];
            return sum * factor;
        });
    }
}
