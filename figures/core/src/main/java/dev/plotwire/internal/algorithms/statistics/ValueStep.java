package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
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
    /** With more steps than this, one more or less in a bin does not show. */
    private static final double MOST_LEVELS = 20_000;
    /** Fewer values could lie on a grid by chance. */
    private static final int FEWEST_VALUES = 20;

    public static Optional<ValueStep> of(Column values) {
        int size = values.size();
        int drawn = Math.min(size, MOST_JUDGED);
        var random = new SplittableRandom(1);
        double[] distinct = Groups.distinct(values.pick(drawn, i -> drawn == size ? i : random.nextInt(size)));
        Extremes range = values.extremes();
        double span = range.max() - range.min();
        // Values that differ by rounding errors alone are one.
        OptionalDouble gap = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .filter(each -> each > 1e-9 * span)
                .min();
        if (size < FEWEST_VALUES || gap.isEmpty() || !(span / gap.getAsDouble() <= MOST_LEVELS))
            return Optional.empty();
        long steps = Math.round(span / gap.getAsDouble());
        double step = span / steps;
        return DoubleStream.of(distinct)
                        .map(value -> (value - range.min()) / step)
                        .allMatch(place -> Math.abs(place - Math.rint(place)) < TOLERANCE)
                ? Optional.of(new ValueStep(range.min(), step, steps + 1))
                : Optional.empty();
    }

    /**
     * Returns edges between the values, for about some number of bins. If it can, the last bin is as full as the
     * others.
     */
    public Column edges(int bins) {
        double wanted = Math.max(1, (double) levels / bins);
        long perBin = LongStream.rangeClosed((long) Math.ceil(wanted / 1.5), (long) (wanted * 1.5))
                .boxed()
                .min(Comparator.<Long, Boolean>comparing(each -> levels % each != 0)
                        .thenComparingDouble(each -> Math.abs(each - wanted)))
                .orElse(1L);
        return Column.generate((int) ((levels + perBin - 1) / perBin) + 1, i -> least + (i * perBin - 0.5) * step);
    }

    /** Returns whether even bins would differ visibly in how many steps they hold. */
    public boolean beatsWith(int bins) {
        return levels > bins && levels < 8L * bins && (levels - 1) % bins != 0 && levels % bins != 0;
    }
}
