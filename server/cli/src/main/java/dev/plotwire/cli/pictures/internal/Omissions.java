package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Column;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what of a table its chart does not show. */
final class Omissions {
    private static final int MOST_NAMES = 20;

    private Omissions() {}

    /** Names the columns of numbers that the command, and not the user, chose to leave out. */
    static void noteColumns(Chart chart, List<Field> fields, PlotFlags flags, Consumer<String> notes) {
        if (!flags.y.isEmpty() || flags.z != null || !chart.components().isEmpty()) return;
        Set<String> drawn = Stream.concat(
                        chart.panels().stream().flatMap(List::stream),
                        Stream.of(chart.x(), chart.z(), chart.color()).filter(Objects::nonNull))
                .collect(Collectors.toSet());
        List<String> others = fields.stream()
                .filter(field -> field.type() == Field.Type.NUMBER && !drawn.contains(field.name()))
                .map(field -> '"' + field.name() + '"')
                .toList();
        if (others.isEmpty()) return;
        notes.accept("not drawn: " + String.join(", ", others.subList(0, Math.min(MOST_NAMES, others.size())))
                + (others.size() > MOST_NAMES ? " and " + (others.size() - MOST_NAMES) + " more" : "")
                + "; --y picks the columns");
    }

    /** Counts the rows whose values have no place, because they lack an x. */
    static void noteRows(Chart chart, Table table, Consumer<String> notes) {
        if (chart.x() == null || chart.isMatrix()) return;
        Column x = table.column(chart.x());
        List<Column> ys =
                chart.panels().stream().flatMap(List::stream).map(table::column).toList();
        long lost = IntStream.range(0, table.rows())
                .filter(row -> Double.isNaN(x.get(row)) && ys.stream().anyMatch(y -> !Double.isNaN(y.get(row))))
                .count();
        if (lost > 0)
            notes.accept("not drawn: " + lost + (lost == 1 ? " row that has" : " rows that have") + " no \"" + chart.x()
                    + "\"");
    }
}
