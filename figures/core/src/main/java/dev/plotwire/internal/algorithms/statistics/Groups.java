package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Numbers the distinct values of a column, from the least. Categories keep their own numbers.
 *
 * @param indices the group of each row, or NaN
 */
public record Groups(Column indices, int count, IntFunction<String> nameOf) {
    public static final Groups ONE = new Groups(Column.of(0.0), 1, group -> "");

    public static Groups of(Column values) {
        List<String> names = values.categoryNames();
        if (!names.isEmpty()) return new Groups(values, names.size(), names::get);
        double[] levels = distinct(values);
        return new Groups(
                values.map(value -> Double.isFinite(value) ? Arrays.binarySearch(levels, value + 0.0) : Double.NaN),
                Math.max(1, levels.length),
                group -> group < levels.length ? values.textOf(levels[group]) : "");
    }

    public static Groups of(Optional<Column> values) {
        return values.map(Groups::of).orElse(ONE);
    }

    /** Returns the finite values in order, each once. */
    public static double[] distinct(Column values) {
        double[] sorted = Samples.sorted(values.map(value -> value + 0.0));
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Returns -1 for a row without a group. */
    public int of(int row) {
        double group = PerElement.of(indices, row);
        return group >= 0 && group < count ? (int) group : -1;
    }

    /** Colors each of some elements by the name of its group. Groups that are spelled alike share a color. */
    public Coloring colors(int elements, IntUnaryOperator groupOf) {
        Column names =
                Column.categories(IntStream.range(0, count).mapToObj(nameOf).toList());
        return ColorValues.of(names.withValues(Column.generate(elements, i -> {
            int group = groupOf.applyAsInt(i);
            return group < 0 ? Double.NaN : names.get(group);
        })));
    }
}
