package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.scales.Scale;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;

/** Order statistics of finite values. */
public final class Samples {
    /** Linear between order statistics, as by default in NumPy and R. */
    private static final Quantile QUANTILE =
            Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(true);

    private static final int BLOCK = 4096;

    interface Block {
        void take(double[] values, double[] weights, int count);
    }

    private Samples() {}

    /** Returns a warning about the finite values that a scale cannot show, or the empty text. */
    public static String leftOut(Column values, Scale scale) {
        return leftOut(rowsLeftOut(values, scale).count());
    }

    /** Returns the rows of the finite values that a scale cannot show. */
    public static IntStream rowsLeftOut(Column values, Scale scale) {
        Extremes range = values.extremes();
        if (Double.isFinite(scale.apply(range.min()) + scale.apply(range.max()))) return IntStream.empty();
        return IntStream.range(0, values.size())
                .filter(i -> Double.isFinite(values.get(i)) && !Double.isFinite(scale.apply(values.get(i))));
    }

    public static String uncolored(long count) {
        return count == 0
                ? ""
                : count
                        + " of its values cannot be shown on its colorScale. Set lowClip to mark them, or use Scale.symlog10";
    }

    public static String leftOut(long count) {
        return count == 0
                ? ""
                : count
                        + " of its values cannot be shown on its axis's scale. Scale.symlog10 shows 0 and negative values";
    }

    /** Goes through values and their weights, of which there is one for all or one each, with no copy of the whole. */
    static void inBlocks(Column values, Column weights, Block action) {
        double[] block = new double[BLOCK];
        double[] blockWeights = new double[BLOCK];
        Arrays.fill(blockWeights, PerElement.of(weights, 0));
        for (int from = 0; from < values.size(); from += BLOCK) {
            int count = Math.min(BLOCK, values.size() - from);
            values.copyTo(block, from, count);
            if (weights.size() == values.size()) weights.copyTo(blockWeights, from, count);
            action.take(block, blockWeights, count);
        }
    }

    public static double[] finite(Column values) {
        double[] all = values.toArray();
        int kept = 0;
        for (double value : all) if (Double.isFinite(value)) all[kept++] = value;
        return kept == all.length ? all : Arrays.copyOf(all, kept);
    }

    public static double[] sorted(Column values) {
        double[] all = finite(values);
        Arrays.sort(all);
        return all;
    }

    /** Takes linear time. An empty sample gives NaN. */
    public static double[] quantiles(double[] values, double... shares) {
        return QUANTILE.evaluate(values, shares);
    }

    /** Returns whether two values lie farther apart than rounding errors do, so that an axis can tell them apart. */
    public static boolean differ(double one, double other) {
        return Math.abs(one - other) > 1e-13 * Math.max(Math.abs(one), Math.abs(other));
    }

    /** Returns each value's place on a scale. If only rounding errors set the values apart, all get one place. */
    public static Column scaled(Column values, Scale scale) {
        Extremes range = values.extremes();
        if (range.min() < range.max() && !differ(range.min(), range.max()))
            return values.map(value -> scale.apply(Double.isFinite(value) ? range.min() : value));
        return scale.equals(Scale.IDENTITY) ? values : values.map(scale::apply);
    }

    /** Gives room to values that are all equal. */
    static Extremes widened(Extremes range) {
        double room = Math.max(0.5, 1e-10 * Math.abs(range.min()));
        return range.min() == range.max() ? new Extremes(range.min() - room, range.max() + room) : range;
    }

    /** Returns each value that a scale can show, and gaps for the others. */
    public static Column shown(Column values, Scale scale) {
        return scale.equals(Scale.IDENTITY)
                ? values
                : values.map(value -> Double.isFinite(scale.apply(value)) ? value : Double.NaN);
    }

    /** Returns the rows of the finite values, from the least value to the greatest. */
    public static Column order(Column values) {
        return Column.of(IntStream.range(0, values.size())
                .filter(row -> Double.isFinite(values.get(row)))
                .boxed()
                .sorted(Comparator.comparingDouble(values::get))
                .toList());
    }
}
