package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Column;
import dev.plotwire.internal.algorithms.statistics.Groups;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Heuristics on a column's name and values, which suggest its role in a chart. */
final class ColumnTraits {
    private static final double DAY = 86_400;
    private static final int SAMPLED_ROWS = 5000;
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i)(.*[^a-z])?(id|no\\.?|nr|number|index|fips|code|zip)|#");

    private ColumnTraits() {}

    static boolean isIdentifier(Field field) {
        return IDENTIFIER.matcher(field.name()).matches();
    }

    /** Counts the distinct values in a sample of some thousands of rows. */
    static long distinctCount(Field field) {
        return sampledValues(field).distinct().count();
    }

    /** Returns whether any row has a value in both. */
    static boolean meet(Field one, Field other) {
        return IntStream.range(0, one.values().size())
                .anyMatch(row -> Double.isFinite(one.values().get(row))
                        && Double.isFinite(other.values().get(row)));
    }

    static boolean isMostlyDistinct(Field field) {
        return 2 * distinctCount(field) > sampledRows(field).count();
    }

    /** Times of day that have no date start on the first day of 1970, which no label should claim. */
    static boolean isClock(Field field) {
        if (field.type() != Field.Type.DATE) return false;
        double first = field.values().get(0);
        return first >= 0
                && first < DAY
                && range(field).getMax() < 3 * DAY
                && sampledValues(field).anyMatch(seconds -> seconds % DAY > 0);
    }

    static boolean isSparse(Field field) {
        Column values = field.values();
        return IntStream.range(1, values.size()).allMatch(row -> Double.isNaN(values.get(row) + values.get(row - 1)));
    }

    static DoubleSummaryStatistics range(Field field) {
        return sampledValues(field).summaryStatistics();
    }

    /** Returns whether the values go one way and seldom repeat, within each category if there are any. */
    static boolean isOrdered(Field field, @Nullable Field groups) {
        double[] last = new double[groups == null ? 1 : groups.categoryNames().size() + 1];
        Arrays.fill(last, Double.NaN);
        int rises = 0;
        int falls = 0;
        int repeats = 0;
        for (int row = 0; row < field.values().size() && (rises == 0 || falls == 0); row++) {
            double value = field.values().get(row);
            if (Double.isNaN(value)) continue;
            int group = groups == null ? 0 : groupOf(groups, row);
            if (value > last[group]) rises++;
            else if (value < last[group]) falls++;
            else if (value == last[group]) repeats++;
            last[group] = value;
        }
        return (rises == 0) != (falls == 0) && rises + falls > repeats;
    }

    /** Returns a column of numbers as one of text, with a category for each value. Text stays as it is. */
    static Field asCategories(Field field) {
        if (field.type() == Field.Type.TEXT) return field;
        double[] levels = Groups.distinct(field.values());
        Column codes = field.values()
                .map(value -> Double.isFinite(value) ? Arrays.binarySearch(levels, value + 0.0) : Double.NaN);
        List<String> names = Arrays.stream(levels).mapToObj(field::exactTextOf).toList();
        return Table.of(Map.of(field.name(), codes.asCategories(names)))
                .fields()
                .get(0);
    }

    /** A missing category comes after the others. */
    static int groupOf(Field groups, int row) {
        double code = groups.values().get(row);
        return Double.isNaN(code) ? groups.categoryNames().size() : (int) code;
    }

    /** Returns the share of a column's variance that lies between categories. */
    static double explained(Field values, Field groups) {
        double mean = range(values).getAverage();
        double[] sums = new double[groups.categoryNames().size() + 1];
        int[] counts = new int[sums.length];
        double total = 0;
        for (int row : sampledRows(values).toArray()) {
            double off = values.values().get(row) - mean;
            if (!Double.isFinite(off)) continue;
            sums[groupOf(groups, row)] += off;
            counts[groupOf(groups, row)]++;
            total += off * off;
        }
        double between = IntStream.range(0, sums.length)
                .mapToDouble(g -> sums[g] * sums[g] / Math.max(1, counts[g]))
                .sum();
        return total > 0 ? between / total : 0;
    }

    /** A sample may miss all the values of a sparse column, and then its first ones stand for it. */
    private static DoubleStream sampledValues(Field field) {
        Column all = field.values();
        double[] sampled = sampledRows(field)
                .mapToDouble(all::get)
                .filter(Double::isFinite)
                .toArray();
        return sampled.length > 1
                ? Arrays.stream(sampled)
                : IntStream.range(0, all.size())
                        .mapToDouble(all::get)
                        .filter(Double::isFinite)
                        .limit(SAMPLED_ROWS);
    }

    private static IntStream sampledRows(Field field) {
        int size = field.values().size();
        // Drawn at random, since a stride could fall in step with a grid.
        return size <= SAMPLED_ROWS
                ? IntStream.range(0, size)
                : new SplittableRandom(1).ints(SAMPLED_ROWS, 0, size).distinct();
    }
}
