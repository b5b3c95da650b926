package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.scales.Scale;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The step to which some values were rounded. Bins that hold unequal numbers of steps would draw a comb.
 *
 * @param levels how many values are possible from the least to the greatest
 */
public record ValueStep(double least, double step, long levels) {
    private static final int MOST_JUDGED = 4000;
    /** In steps. It allows for values that were stored as floats. */
    private static final double TOLERANCE = 0.01;
    /** In steps. It allows for readings that were converted to another unit and rounded again. */
    private static final double CONVERTED_TOLERANCE = 0.45;
    /** This share of the values may lie between the steps of the others. */
    private static final double STRAYS = 0.05;
    /** Fewer values could lie on a grid by chance. */
    private static final int FEWEST_VALUES = 20;
    /** Fewer distinct values could lie near a grid by chance. */
    private static final int FEWEST_COMMON = 5;
    /** With more steps than this in a bin, one more or less does not show. */
    private static final int MOST_STEPS_PER_BIN = 200;

    public static Optional<ValueStep> of(Column values) {
        int size = values.size();
        if (size < FEWEST_VALUES) return Optional.empty();
        int drawn = Math.min(size, MOST_JUDGED);
        var random = new SplittableRandom(1);
        double[] sorted = Samples.sorted(values.pick(drawn, i -> drawn == size ? i : random.nextInt(size)));
        Extremes range = values.extremes();
        // Values that differ by rounding errors alone are one.
        int[] starts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0
                        || i == sorted.length
                        || (Samples.differ(sorted[i - 1], sorted[i])
                                && sorted[i] - sorted[i - 1] > 1e-9 * (sorted[sorted.length - 1] - sorted[0])))
                .toArray();
        int[] counts = IntStream.range(1, starts.length)
                .map(i -> starts[i] - starts[i - 1])
                .toArray();
        int usual = leastUsualCount(counts, sorted.length);
        double[] common = IntStream.range(0, counts.length)
                .filter(i -> counts[i] >= Math.max(2, usual))
                .mapToDouble(i -> sorted[starts[i]])
                .toArray();
        double[] all = IntStream.range(0, counts.length)
                .mapToDouble(i -> sorted[starts[i]])
                .toArray();
        boolean repeats = common.length >= FEWEST_COMMON && 2 * all.length <= sorted.length;
        return (repeats ? fit(common, CONVERTED_TOLERANCE, range) : Optional.<ValueStep>empty())
                .or(() -> fit(all, TOLERANCE, range));
    }

    /** Returns how often a value has to occur so as not to be among the rarest, which may be strays. */
    private static int leastUsualCount(int[] counts, int total) {
        int rarer = 0;
        for (int count : IntStream.of(counts).sorted().toArray()) {
            rarer += count;
            if (rarer > STRAYS * total) return count;
        }
        return 1;
    }

    /** Returns the grid on which some rising values lie, continued over a range. */
    private static Optional<ValueStep> fit(double[] rising, double tolerance, Extremes range) {
        if (rising.length < 2) return Optional.empty();
        double[] gaps = IntStream.range(1, rising.length)
                .mapToDouble(i -> rising[i] - rising[i - 1])
                .toArray();
        double leastGap = DoubleStream.of(gaps).min().orElseThrow();
        // Whole inches lie 2 or 3 whole centimeters apart.
        double usualGap = DoubleStream.of(gaps)
                .filter(gap -> gap <= 1.6 * leastGap)
                .average()
                .orElseThrow();
        double[] places =
                DoubleStream.of(gaps).map(gap -> Math.rint(gap / usualGap)).toArray();
        Arrays.parallelPrefix(places, Double::sum);
        double step = (rising[gaps.length] - rising[0]) / places[gaps.length - 1];
        // A stray halfway between two steps must not fall outside the outermost edge.
        double first = Math.rint((range.min() - rising[0]) / step - 1e-3);
        double levels = Math.rint((range.max() - rising[0]) / step + 1e-3) - first + 1;
        return levels < 1e12
                        && IntStream.range(0, gaps.length)
                                .allMatch(i -> Math.abs((rising[i + 1] - rising[0]) / step - places[i]) < tolerance)
                ? Optional.of(new ValueStep(rising[0] + first * step, step, (long) levels))
                : Optional.empty();
    }

    /** Returns edges between the values for about some number of bins, unless the steps are too fine to matter. */
    public Optional<Column> edges(int bins, Scale scale) {
        if (!scale.equals(Scale.IDENTITY)) return scaledEdges(bins, scale);
        double wanted = Math.max(1, (double) levels / bins);
        if (wanted > MOST_STEPS_PER_BIN) return Optional.empty();
        // If it can, the last bin is as full as the others.
        long perBin = LongStream.rangeClosed((long) Math.ceil(wanted / 1.5), (long) (wanted * 1.5))
                .boxed()
                .min(Comparator.<Long, Boolean>comparing(each -> levels % each != 0)
                        .thenComparingDouble(each -> Math.abs(each - wanted)))
                .orElse(1L);
        return Optional.of(Column.generate((int) ((levels + perBin - 1) / perBin) + 1, i -> edge((double) i * perBin)));
    }

    /** Widens the bins until neighbors look equally wide, as those of 1, 2, 4 and 8 steps do on a log axis. */
    private Optional<Column> scaledEdges(int bins, Scale scale) {
        double from = scale.apply(least);
        double span = scale.apply(least + (levels - 1) * step) - from;
        if (!Double.isFinite(span)) return Optional.empty();
        for (double wanted = bins; wanted > 1; wanted /= 1.02) {
            double width = span / wanted;
            // Less than half a bin at the end joins the one before, since a sliver could not be seen.
            Column edges = Column.of(DoubleStream.concat(
                            IntStream.range(0, (int) Math.round(wanted))
                                    .mapToDouble(i -> Math.rint(stepsTo(scale.invert(from + i * width)))),
                            DoubleStream.of((double) levels))
                    .distinct()
                    .map(this::edge)
                    .toArray());
            Column places = edges.map(scale::apply);
            // The first bin reaches half a step beyond the values, and the last holds the steps that are left over.
            if (IntStream.range(2, places.size() - 2)
                    .mapToDouble(i -> (places.get(i + 1) - places.get(i)) / (places.get(i) - places.get(i - 1)))
                    .allMatch(ratio -> ratio > 0.85 && ratio < 1 / 0.85)) return Optional.of(edges);
        }
        return Optional.empty();
    }

    /** Returns edges between angles, for about some number of bins that share the steps of a turn equally. */
    public Optional<Column> edgesAround(int bins) {
        long perTurn = Math.round(2 * Math.PI / step);
        if (perTurn > (long) MOST_STEPS_PER_BIN * bins) return Optional.empty();
        // Only a bin of an odd number of steps can have its middle at the angle 0.
        return IntStream.rangeClosed(bins / 2, 4 * bins)
                .filter(count -> count <= perTurn && perTurn % count == 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        count -> Math.abs(Math.log((double) count / bins)) + (perTurn / count % 2 == 0 ? 1 : 0)))
                .map(count -> {
                    double first = edge(Math.ceil(stepsTo(-Math.PI / count) - TOLERANCE));
                    return Column.linspace(first, first + 2 * Math.PI, count + 1);
                });
    }

    /** Returns whether a bin holds visibly fewer steps than the one before it, though it is no narrower. */
    public boolean beatsWith(Column edges) {
        Column places = edges.map(this::stepsTo);
        Column below = places.map(place -> Math.ceil(place - TOLERANCE));
        // The last bin holds its upper edge too.
        return IntStream.range(1, edges.size() - 2).anyMatch(i -> {
            double held = below.get(i + 1) - below.get(i);
            return held < Math.min(8, below.get(i) - below.get(i - 1))
                    && places.get(i + 1) - places.get(i) > places.get(i) - places.get(i - 1) - TOLERANCE;
        });
    }

    private double stepsTo(double value) {
        return (value - least) / step;
    }

    /** Returns the edge below a level. */
    private double edge(double level) {
        return least + (level - 0.5) * step;
    }
}
