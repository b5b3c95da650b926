package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.scales.Scale;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Sums of weights between edges. A bin holds its lower edge, and the last one its upper edge too, as in NumPy.
 *
 * @param outside how many finite values lie in no bin
 */
public record Histogram(Column edges, Column sums, int outside) {

    private static final int MOST_USUAL_BINS = 100;

    /** Rice's rule. */
    public static int usualBins(int values) {
        return (int) Math.max(1, Math.min(MOST_USUAL_BINS, Math.ceil(2 * Math.cbrt(values))));
    }

    /** Returns edges from the least to the greatest value that a scale can show, evenly on that scale. */
    public static Column evenEdges(Column values, int bins, Scale scale) {
        Extremes range = Samples.scaled(values, scale).extremes();
        if (Double.isNaN(range.min())) return Column.of();
        if (range.min() == range.max()) {
            Extremes room = Samples.widened(range);
            return Column.of(room.min(), room.max()).map(scale::invert);
        }
        double[] edges = Column.linspace(range.min(), range.max(), bins + 1)
                .map(scale::invert)
                .toArray();
        // The way through the scale and back must not push the ends out.
        if (!scale.equals(Scale.IDENTITY)) {
            Extremes exact = Samples.shown(values, scale).extremes();
            edges[0] = exact.min();
            edges[bins] = exact.max();
        }
        return Column.of(edges);
    }

    /** Returns an edge for each category, or for each whole number if the values are whole and lie close together. */
    public static Optional<Column> wholeEdges(Column values) {
        Extremes range = values.extremes();
        if (values.categoryNames().isEmpty()
                && !(range.max() - range.min() < MOST_USUAL_BINS
                        && IntStream.range(0, values.size()).noneMatch(i -> Math.abs(values.get(i) % 1) > 0)))
            return Optional.empty();
        return Double.isNaN(range.min())
                ? Optional.empty()
                : Optional.of(Column.generate((int) (range.max() - range.min()) + 2, i -> range.min() + i - 0.5));
    }

    /** Takes one weight for all values, or one each. What is not finite does not count. */
    public static Histogram of(Column values, Column weights, Column edges) {
        if (edges.size() < 2) return new Histogram(Column.of(), Column.of(), 0);
        double[] limits = withoutRoundingErrors(edges.toArray());
        int last = limits.length - 2;
        double[] sums = new double[last + 1];
        int[] outside = {0};
        double perUnit = sums.length / (limits[last + 1] - limits[0]);
        Samples.inBlocks(values, weights, (block, blockWeights, count) -> {
            for (int i = 0; i < count; i++) {
                double value = block[i];
                if (!(Double.isFinite(value) && Double.isFinite(blockWeights[i]))) continue;
                if (value < limits[0] || value > limits[last + 1]) {
                    outside[0]++;
                    continue;
                }
                // The guess is right for even bins.
                int bin = Math.min(last, (int) ((value - limits[0]) * perUnit));
                if (value < limits[bin] || value >= limits[bin + 1]) bin = search(limits, value);
                sums[bin] += blockWeights[i];
            }
        });
        return new Histogram(edges, Column.of(sums), outside[0]);
    }

    /**
     * A computed edge may lie just above the decimal that it stands for, which would put that value into the bin below.
     */
    private static double[] withoutRoundingErrors(double[] edges) {
        int last = edges.length - 1;
        double most = 4 * Math.ulp(Math.max(Math.abs(edges[0]), Math.abs(edges[last])));
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> {
                    double width = Math.min(
                            i > 0 ? edges[i] - edges[i - 1] : Double.MAX_VALUE,
                            i < last ? edges[i + 1] - edges[i] : Double.MAX_VALUE);
                    double error =
                            Math.min(Math.min(most, width / 100), Math.max(4 * Math.ulp(edges[i]), 1e-10 * width));
                    return i < last ? edges[i] - error : edges[i] + error;
                })
                .toArray();
    }

    private static int search(double[] limits, double value) {
        int found = Arrays.binarySearch(limits, value + 0.0);
        return Math.max(0, Math.min(limits.length - 2, found < 0 ? -found - 2 : found));
    }

    public Column heights(boolean perTotal, boolean perWidth, boolean isCumulative) {
        double total = perTotal ? DoubleStream.of(sums.toArray()).sum() : 1;
        double[] heights = sums.toArray();
        if (isCumulative) Arrays.parallelPrefix(heights, Double::sum);
        return Column.generate(
                heights.length,
                bin -> heights[bin] == 0
                        ? 0
                        : heights[bin] / total / (perWidth && !isCumulative ? edges.get(bin + 1) - edges.get(bin) : 1));
    }
}
