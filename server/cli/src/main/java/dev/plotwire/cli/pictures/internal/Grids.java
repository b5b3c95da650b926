package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.internal.algorithms.statistics.Groups;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds values on a grid in a table: as a matrix, or listed with their x and y. */
final class Grids {
    private static final int FEWEST_ALONG_A_SIDE = 5;
    private static final long MOST_CELLS = 30_000_000;

    record Sampled(Column x, Column y, Matrix z) {}

    private Grids() {}

    /** A matrix's columns have no names of their own: just numbers, or the names of its rows. */
    static boolean isMatrix(Table table) {
        Optional<Field> labels = rowLabels(table);
        List<Field> columns = table.fields()
                .subList(labels.isPresent() ? 1 : 0, table.fields().size());
        if (columns.size() < 3
                || table.rows() < 3
                || columns.stream().anyMatch(field -> field.type() != Field.Type.NUMBER)) return false;
        List<String> names = columns.stream().map(Field::name).toList();
        if (labels.isPresent() && labels.get().categoryNames().equals(names)) return true;
        if (differWithout(names, "-?[\\d.]+(e[-+]?\\d+)?$")) return false;
        Field first = table.fields().get(0);
        boolean mayBeSeries = first.type() != Field.Type.TEXT
                && ColumnTraits.isOrdered(first, null)
                && table.rows() > 2 * columns.size();
        if (columns.size() <= 12 && !areOfLikeSize(columns)) return false;
        return columns.size() > (mayBeSeries ? 12 : table.rows() > 10 * columns.size() ? 7 : 2);
    }

    private static boolean differWithout(List<String> names, String suffix) {
        return names.stream()
                        .map(name -> name.replaceAll(suffix, ""))
                        .distinct()
                        .count()
                > 1;
    }

    /** Years beside measurements would take all the colors, and leave each column a plain stripe. */
    private static boolean areOfLikeSize(List<Field> columns) {
        var all = new DoubleSummaryStatistics();
        double widest = 0;
        for (Field column : columns) {
            DoubleSummaryStatistics range = ColumnTraits.range(column);
            all.combine(range);
            widest = Math.max(widest, range.getMax() - range.getMin());
        }
        return widest == 0 || 20 * widest >= all.getMax() - all.getMin();
    }

    /** Returns the first column, if it stands apart from the others. */
    static Optional<Field> rowLabels(Table table) {
        Field first = table.fields().get(0);
        if (table.fields().size() == 1) return Optional.empty();
        boolean isNamedApart = !first.name()
                .replaceAll("[-\\d.]", "")
                .equals(table.fields().get(1).name().replaceAll("[-\\d.]", ""));
        return Optional.of(first)
                .filter(field ->
                        field.type() != Field.Type.NUMBER || (isNamedApart && ColumnTraits.isOrdered(field, null)));
    }

    static List<Field> matrixColumns(Table table) {
        List<Field> columns = table.fields().stream()
                .skip(rowLabels(table).isPresent() ? 1 : 0)
                .filter(field -> field.type() == Field.Type.NUMBER)
                .toList();
        if (columns.isEmpty()) throw new IllegalArgumentException("The table has no columns of numbers.");
        return columns;
    }

    static boolean isGrid(Field x, Field y) {
        long sides = Math.min(ColumnTraits.distinctCount(x), ColumnTraits.distinctCount(y));
        if (sides < FEWEST_ALONG_A_SIDE || ColumnTraits.isMostlyDistinct(x) || ColumnTraits.isMostlyDistinct(y))
            return false;
        double[] across = Groups.distinct(x.values());
        double[] up = Groups.distinct(y.values());
        long cells = (long) across.length * up.length;
        if (cells > Math.min(MOST_CELLS, 2L * x.values().size())) return false;
        var seen = new BitSet();
        for (int row = 0; row < x.values().size(); row++) {
            int cell = cellOf(across, up, x.values().get(row), y.values().get(row));
            if (cell < 0 || seen.get(cell)) return false;
            seen.set(cell);
        }
        return true;
    }

    static Sampled matrix(Table table, Chart chart) {
        List<String> names = chart.panels().get(0);
        Map<String, Column> byName = table.fields().stream().collect(Collectors.toMap(Field::name, Field::values));
        List<Column> columns = names.stream()
                .map(name -> Objects.requireNonNull(byName.get(name)))
                .toList();
        Column x = Column.generate(names.size(), i -> i + 1);
        if (names.stream().allMatch(name -> name.matches("-?\\d*\\.?\\d+(e[-+]?\\d+)?"))
                && isMonotonic(Column.of(names.stream().map(Double::valueOf).toList())))
            x = Column.of(names.stream().map(Double::valueOf).toList());
        else if (differWithout(names, "\\d+$")) x = Column.categories(names);
        Column y = chart.x() != null && isMonotonic(table.column(chart.x()))
                ? table.column(chart.x())
                : Column.generate(table.rows(), i -> i + 1);
        Matrix z = Matrix.generate(
                table.rows(), names.size(), (row, i) -> columns.get(i).get(row));
        return new Sampled(x, y, z);
    }

    /** Puts each z into the cell of its x and y. In a log, which may start again, the last z of a cell counts. */
    static Sampled pivot(Field x, Field y, Field z, boolean mayRepeat) {
        double[] across = Groups.distinct(x.values());
        double[] up = Groups.distinct(y.values());
        long cells = (long) across.length * up.length;
        String instead = " --kind scatter with --color shows such points.";
        if (cells == 0 || cells > Math.min(MOST_CELLS, 20L * x.values().size() + 1000))
            throw new IllegalArgumentException(
                    "\"" + x.name() + "\" and \"" + y.name() + "\" do not form a grid." + instead);
        double[] values = new double[(int) cells];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < x.values().size(); row++) {
            int cell = cellOf(across, up, x.values().get(row), y.values().get(row));
            if (cell < 0) continue;
            if (!mayRepeat && !Double.isNaN(values[cell]))
                throw new IllegalArgumentException("Row " + (row + 1) + " repeats an earlier pair of \"" + x.name()
                        + "\" and \"" + y.name() + "\"." + instead);
            values[cell] = z.values().get(row);
        }
        return new Sampled(
                x.values().withValues(Column.of(across)),
                y.values().withValues(Column.of(up)),
                Matrix.of(Column.of(values), across.length));
    }

    private static boolean isMonotonic(Column values) {
        double way = values.size() < 2 ? 1 : values.get(1) - values.get(0);
        return IntStream.range(1, values.size()).allMatch(i -> (values.get(i) - values.get(i - 1)) * way > 0);
    }

    private static int cellOf(double[] across, double[] up, double x, double y) {
        int column = Arrays.binarySearch(across, x + 0.0);
        int row = Arrays.binarySearch(up, y + 0.0);
        return column < 0 || row < 0 ? -1 : row * across.length + column;
    }
}
