package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Column;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reports the columns and rows of a table that its chart does not show. */
final class Omissions {
    private static final int MOST_NAMES = 20;

    private Omissions() {}

    /** Names the columns of numbers that the command, and not the user, chose to leave out. */
    static void noteColumns(Chart chart, List<Field> fields, PlotFlags flags, Consumer<String> notes) {
        if (!flags.y.isEmpty() || flags.z != null || !chart.components().isEmpty()) return;
        Set<String> drawn = Stream.concat(
                        chart.ys(),
                        Stream.of(chart.x(), chart.z(), chart.color()).filter(Objects::nonNull))
                .collect(Collectors.toSet());
        Optional<Field> x =
                fields.stream().filter(field -> field.name().equals(chart.x())).findFirst();
        List<String> others = fields.stream()
                .filter(field -> field.type() == Field.Type.NUMBER && !drawn.contains(field.name()))
                .filter(field -> x.isEmpty() || !Counters.isPartOf(field, x.get()))
                .map(field -> '"' + field.name() + '"')
                .toList();
        if (others.isEmpty()) return;
        notes.accept("not drawn: " + String.join(", ", others.subList(0, Math.min(MOST_NAMES, others.size())))
                + (others.size() > MOST_NAMES ? " and " + (others.size() - MOST_NAMES) + " more" : "")
                + "; --y picks the columns");
    }

    /** Names a column that would split the rows into series, if there were fewer of them. */
    static void noteSeries(Chart chart, Table table, Consumer<String> notes) {
        if (chart.kind() != PlotFlags.Kind.LINES || chart.x() == null || chart.color() != null) return;
        Field x = table.field(chart.x());
        if (ColumnTraits.distinctCount(x) > Math.min(table.rows(), 4000) / 2) return;
        table.fields().stream()
                .filter(field ->
                        field.categoryNames().size() > Candidates.MOST_GROUPS && ColumnTraits.isOrdered(x, field))
                .findFirst()
                .ifPresent(field -> notes.accept("the " + field.categoryNames().size() + " series in \"" + field.name()
                        + "\" are too many to tell apart, and are drawn as one; up to " + Candidates.MOST_GROUPS
                        + " get their own lines"));
    }

    /** Counts the rows whose values have no place, because they lack an x or a category, or are infinite. */
    static void noteRows(Chart chart, Table table, Consumer<String> notes) {
        if (chart.isMatrix()) return;
        List<Field> drawn = Stream.concat(Stream.ofNullable(chart.x()), chart.ys())
                .map(table::field)
                .toList();
        IntPredicate hasValue = row ->
                drawn.stream().anyMatch(field -> !Double.isNaN(field.values().get(row)));
        for (Field field : drawn) {
            Column values = field.values();
            noteCount(table, row -> Double.isInfinite(values.get(row)), "an infinite \"" + field.name() + '"', notes);
            if (field.name().equals(chart.x()) || field.type() == Field.Type.TEXT)
                noteCount(
                        table,
                        row -> Double.isNaN(values.get(row)) && hasValue.test(row),
                        "no \"" + field.name() + '"',
                        notes);
        }
    }

    private static void noteCount(Table table, IntPredicate isLost, String cause, Consumer<String> notes) {
        long lost = IntStream.range(0, table.rows()).filter(isLost).count();
        if (lost > 0) notes.accept("not drawn: " + lost + (lost == 1 ? " row that has " : " rows that have ") + cause);
    }
}
