package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the chart of a growing table. The first rows may mislead, but later ones must not upset a settled choice. */
final class FollowedChart {
    private static final int ROWS_THAT_SETTLE = 20;

    private final PlotFlags flags;
    private final Consumer<String> notes;
    private @Nullable Chart last;
    private long rowsSeen;
    private int columnsSeen;

    FollowedChart(PlotFlags flags, Consumer<String> notes) {
        this.flags = flags;
        this.notes = notes;
    }

    Chart chartOf(Table table) {
        long rows = table.droppedRows() + table.rows();
        Chart before = last != null && rows >= rowsSeen && hasColumns(table, last) ? last : null;
        Chart chart = before == null ? new ChartChoice(table, flags, true).chart() : after(before, table);
        warnOfRestart(chart, table, before == null ? 0 : rowsSeen - table.droppedRows());
        // The first rows may yet change the choice, and an empty column is drawn once it has a value.
        boolean hasChanged = !chart.equals(last)
                || rowsSeen < ROWS_THAT_SETTLE
                || table.fields().size() != columnsSeen;
        if (rows >= ROWS_THAT_SETTLE && hasChanged) {
            List<Field> filled = table.fields().stream()
                    .filter(field -> ColumnTraits.distinctCount(field) > 0)
                    .toList();
            Omissions.noteColumns(chart, filled, flags, notes);
        }
        columnsSeen = table.fields().size();
        last = chart;
        rowsSeen = rows;
        return chart;
    }

    private Chart after(Chart before, Table table) {
        var choice = new ChartChoice(table, flags, true);
        Field x = before.x() == null ? null : table.field(before.x());
        boolean isCounted = x != null && Counters.isNamedAsOne(x);
        boolean isSettled = rowsSeen >= ROWS_THAT_SETTLE;
        Chart chart;
        try {
            chart = choice.chart();
            // The first line of a grid looks like a series, and only the next ones show what it is.
            boolean provesGrid = isGrid(chart) && !isCounted;
            if (isGrid(before) && !isGrid(chart)) return before;
            if (before.kind() == PlotFlags.Kind.LINES && (isSettled || isCounted) && !provesGrid)
                chart = choice.lines(x);
        } catch (IllegalArgumentException e) {
            // A window may hold nothing but gaps for a while.
            if (!isSettled) throw e;
            chart = before;
        }
        // Series keep their places, and so their colors, while a window moves on.
        if (before.groups().isEmpty() || !String.valueOf(before.color()).equals(chart.color())) return chart;
        List<String> groups = Stream.concat(before.groups().stream(), chart.groups().stream())
                .distinct()
                .toList();
        return chart.groups().isEmpty() || groups.size() > Candidates.MOST_GROUPS ? chart : chart.withGroups(groups);
    }

    private static boolean isGrid(Chart chart) {
        return chart.kind() == PlotFlags.Kind.HEATMAP && !chart.isMatrix();
    }

    private static boolean hasColumns(Table table, Chart chart) {
        List<String> names = table.fields().stream().map(Field::name).toList();
        return names.contains(chart.y()) && (chart.x() == null || names.contains(chart.x()));
    }

    private void warnOfRestart(Chart chart, Table table, long firstNewRow) {
        BitSet restarts = SeriesPlots.restartsIn(chart, table, flags, true);
        int row = restarts.length() - 1;
        if (row < Math.max(0, firstNewRow)) return;
        long earlier = restarts.stream().filter(each -> each >= firstNewRow).count() - 1;
        Field x = table.field(String.valueOf(chart.x()));
        notes.accept("row " + (table.droppedRows() + row + 1) + ": " + x.name() + " goes back to " + x.text(row)
                + ", so the lines start again there" + (earlier > 0 ? ", and at " + earlier + " more before it" : ""));
    }
}
