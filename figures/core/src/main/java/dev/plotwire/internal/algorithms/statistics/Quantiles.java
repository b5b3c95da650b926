package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The points of cumulative and of quantile plots. */
public final class Quantiles {
    public static final DoubleUnaryOperator NORMAL = NormalDistribution.of(0, 1)::inverseCumulativeProbability;

    private Quantiles() {}

    /** Returns each distinct value, with the share of all that are no greater. */
    public static Points cumulative(Column values) {
        double[] sorted = Samples.sorted(values);
        int[] lastOfEach = IntStream.range(0, sorted.length)
                .filter(i -> i + 1 == sorted.length || sorted[i + 1] != sorted[i])
                .toArray();
        return Points.of(
                values.withValues(Column.generate(lastOfEach.length, i -> sorted[lastOfEach[i]])),
                Column.generate(lastOfEach.length, i -> (lastOfEach[i] + 1.0) / sorted.length));
    }

    /** Returns a sample in order, against a distribution's quantiles at (i + 1/2) / n. */
    public static Points against(Column sample, DoubleUnaryOperator quantileAt) {
        double[] sorted = Samples.sorted(sample);
        return Points.of(
                Column.generate(sorted.length, i -> quantileAt.applyAsDouble((i + 0.5) / sorted.length)),
                sample.withValues(Column.of(sorted)));
    }

    /** Returns a sample's quantile function, in which its i-th value stands at (i + 1/2) / n. */
    public static DoubleUnaryOperator of(Column sample) {
        double[] sorted = Samples.sorted(sample);
        return share -> {
            double place = Math.max(0, Math.min(sorted.length - 1, share * sorted.length - 0.5));
            int below = (int) place;
            if (sorted.length == 0) return Double.NaN;
            return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
        };
    }

    /** Returns the line through the first and the third quartiles of both, as R's qqline. */
    public static DoubleUnaryOperator quartileLine(Column sample, DoubleUnaryOperator quantileAt) {
        double[] own = Samples.quantiles(Samples.finite(sample), 0.25, 0.75);
        double first = quantileAt.applyAsDouble(0.25);
        double slope = (own[1] - own[0]) / (quantileAt.applyAsDouble(0.75) - first);
        return x -> own[0] + slope * (x - first);
    }
}
