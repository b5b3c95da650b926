package dev.plotwire.cli.pictures.internal;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Colors;
import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines or markers of a chart: a plot for each y column and each category. */
final class SeriesPlots {
    private static final List<LineStyle> STYLES = List.of(LineStyle.SOLID, LineStyle.DASH, LineStyle.DOT);
    private static final List<Marker> MARKERS = List.of(Marker.CIRCLE, Marker.UP_TRIANGLE, Marker.DIAMOND);

    private static final int GAP = -1;
    private static final int PATIENCE_IN_ROWS = 10;

    /** Some rows of a table and gaps between them, or all rows as they stand. */
    private record Rows(Table table, @Nullable Column indices) {
        Column of(Column all) {
            if (indices == null) return all;
            return all.withValues(
                    Column.generate(indices.size(), i -> rowAt(i) == GAP ? Double.NaN : all.get(rowAt(i))));
        }

        int rowAt(int index) {
            return indices == null ? index : (int) indices.get(index);
        }
    }

    private final Chart chart;
    private final Signal<Table> table;
    private final PlotFlags flags;

    private final Signal<BitSet> restarts;

    SeriesPlots(Chart chart, Signal<Table> table, PlotFlags flags, boolean isFollowed) {
        this.chart = chart;
        this.table = table;
        this.flags = flags;
        restarts = table.map(all -> restartsIn(chart, all, flags, isFollowed));
    }

    /**
     * Returns the rows of a log before which its lines break, since a stroke back to an earlier step would be false.
     */
    static BitSet restartsIn(Chart chart, Table table, PlotFlags flags, boolean isFollowed) {
        if (chart.kind() != PlotFlags.Kind.LINES || chart.x() == null || chart.z() != null) return new BitSet();
        Field x = table.field(chart.x());
        if (!isFollowed && !Counters.counts(x, false)) return new BitSet();
        Field groups = chart.groups().isEmpty() ? null : groupsIn(chart, table);
        Restarts found = Restarts.of(x, groups);
        // A curve that was asked for may turn back, a countdown always does, and dates in no order are sorted.
        boolean countsUp = found.areRare()
                || (flags.kind == null
                        && x.type() == Field.Type.NUMBER
                        && 2 * found.rows().cardinality() < table.rows() - 1
                        && !ColumnTraits.isOrdered(x, groups));
        return countsUp && x.type() != Field.Type.TEXT ? found.rows() : new BitSet();
    }

    private static Field groupsIn(Chart chart, Table table) {
        return ColumnTraits.asCategories(table.field(String.valueOf(chart.color())));
    }

    /** Returns the plots of one axis, which has some or all of the chart's groups. */
    List<ColorMappedPlot<?>> of(List<String> ys, List<String> groups) {
        List<ColorMappedPlot<?>> plots = new ArrayList<>();
        for (int group = 0; group < Math.max(1, chart.groups().size()); group++) {
            if (!groups.isEmpty() && !groups.contains(chart.groups().get(group))) continue;
            int wanted = group;
            for (String y : ys) {
                Signal<Rows> rows = Signal.combine(table, restarts, (all, breaks) -> rowsOf(all, wanted, y, breaks));
                ColorMappedPlot<?> plot = plotOf(rows, y, group * ys.size() + ys.indexOf(y));
                plot.label.set(
                        chart.groups().isEmpty() ? y : chart.groups().get(group) + (ys.size() > 1 ? ", " + y : ""));
                plots.add(plot);
            }
        }
        return plots;
    }

    /** Warns of each line that ends in a longer gap than it had before, since it would look as if it had settled. */
    void noteEarlyEnds(boolean isFollowed, Consumer<String> notes) {
        if (chart.kind() != PlotFlags.Kind.LINES) return;
        Table all = table.get();
        for (String y : chart.ys().toList()) {
            if (Arrays.stream(all.column(y).toArray()).allMatch(Double::isFinite)) continue;
            for (int group = 0; group < Math.max(1, chart.groups().size()); group++) {
                Rows rows = rowsOf(all, group, y, new BitSet());
                Column values = rows.of(all.column(y));
                int gap = 0;
                int longest = 0;
                for (int i = 0; i < values.size(); i++) {
                    if (Double.isFinite(values.get(i))) longest = Math.max(longest, gap);
                    gap = Double.isFinite(values.get(i)) ? 0 : gap + 1;
                }
                // A log may yet bring its next value, and a count would be a new warning with each row.
                if (gap == values.size() || gap <= (isFollowed ? 2 * longest + PATIENCE_IN_ROWS : longest)) continue;
                int last = rows.rowAt(values.size() - gap - 1);
                String series = chart.groups().isEmpty()
                        ? ""
                        : " of " + chart.color() + " " + chart.groups().get(group);
                String extent = isFollowed ? "" : "in the " + (gap == 1 ? "row " : gap + " rows ");
                String place = chart.x() == null
                        ? "row " + (all.droppedRows() + last + 1)
                        : chart.x() + " " + all.field(chart.x()).text(last);
                notes.accept('"' + y + '"' + series + " is missing or infinite " + extent + "after " + place);
            }
        }
    }

    /** Returns limits that reach the last x even if no line does. */
    Signal<Range> xLimits() {
        return table.map(all -> {
            Column x = xOf(all);
            List<Column> ys = chart.ys().map(all::column).toList();
            double lastDrawn = Double.NEGATIVE_INFINITY;
            double last = lastDrawn;
            for (int row = all.rows() - 1; row >= 0; row--) {
                int at = row;
                if (!Double.isFinite(x.get(row))) continue;
                last = Math.max(last, x.get(row));
                if (x.get(row) > lastDrawn && ys.stream().anyMatch(y -> Double.isFinite(y.get(at))))
                    lastDrawn = x.get(row);
            }
            return last > lastDrawn
                            && Double.isFinite(lastDrawn)
                            && (last > 0 || !flags.logScales("y").contains("x"))
                    ? new Range(Range.AUTO, last)
                    : Range.AUTOMATIC;
        });
    }

    private ColorMappedPlot<?> plotOf(Signal<Rows> rows, String y, int place) {
        // Each time the palette is used up, the style changes too.
        int round = place / flags.theme().get(Theme.PALETTE).size() % STYLES.size();
        Signal<Points> points = rows.map(some -> {
            Column x = some.of(xOf(some.table));
            Column up = some.of(some.table.column(y));
            return chart.z() == null ? Points.of(x, up) : Points.of(x, up, some.of(some.table.column(chart.z())));
        });
        boolean isJoined = chart.kind() == PlotFlags.Kind.LINES
                || (chart.kind() == PlotFlags.Kind.POLAR
                        && flags.color == null
                        && ColumnTraits.isOrdered(table.get().field(String.valueOf(chart.x())), null));
        if (isJoined && !chart.dotted().contains(y)) {
            Lines lines = new Lines(points).lineStyle.set(STYLES.get(round));
            paint(lines.color, rows, place);
            return lines;
        }
        Scatter dots = new Scatter(points)
                .marker
                .set(MARKERS.get(round))
                .markerSize
                .bind(table.map(all -> Math.max(2, Math.min(9, Math.rint(450 / Math.sqrt(all.rows()))))));
        paint(dots.color, rows, place);
        table.get().fields().stream()
                .filter(field ->
                        2 * field.categoryNames().size() > field.values().size())
                .reduce((earlier, later) -> later)
                .map(Field::name)
                .ifPresent(labels -> dots.inspectorLabel.set(event -> describe(rows.get(), event.index(), labels, y)));
        return dots;
    }

    /** The tooltip of a row that has a name of its own. */
    private String describe(Rows rows, int index, String labels, String y) {
        int row = rows.rowAt(index);
        return Stream.of(labels, chart.x(), y, chart.z())
                .filter(Objects::nonNull)
                .distinct()
                .map(rows.table::field)
                .map(field -> field.name() + ": " + field.text(row))
                .collect(Collectors.joining("\n"));
    }

    /** Left to themselves, lines and dots would each start at the palette's first color. */
    private void paint(ColorAttr<?> color, Signal<Rows> rows, int place) {
        String column = chart.color();
        Theme theme = flags.theme();
        Colors palette = theme.get(Theme.PALETTE).continuedOn(theme.get(Theme.BACKGROUND));
        Color own = palette.get(place % palette.size());
        if (column == null) color.set(flags.plainColor().orElse(own));
        else if (!chart.groups().isEmpty()) color.set(own);
        else color.bind(rows.map(some -> ColorValues.of(some.of(some.table.column(column)))));
    }

    private Column xOf(Table all) {
        if (chart.x() == null) return Column.generate(all.rows(), i -> all.droppedRows() + i + 1.0);
        Field x = all.field(chart.x());
        if (chart.kind() != PlotFlags.Kind.POLAR) return x.values();
        if (x.type() != Field.Type.NUMBER)
            throw new IllegalArgumentException("The angle must be a column of numbers, but is " + x + ".");
        DoubleSummaryStatistics range = x.summary();
        boolean isInDegrees = !x.name().matches("(?i)(.*[^a-z])?rad(ians)?\\W*")
                && (x.name().matches("(?i).*(deg|°).*") || Math.max(range.getMax(), -range.getMin()) > 8.1 * Math.PI);
        return isInDegrees ? x.values().map(Math::toRadians) : x.values();
    }

    /**
     * Returns the columns that a log writes on other rows than those of y. Their rows are no gaps in its line, whereas
     * between dates that never repeat a row without a value is one.
     */
    private List<Column> otherMetrics(Table all, Field y) {
        if (chart.kind() != PlotFlags.Kind.LINES
                || chart.x() == null
                || chart.dotted().contains(y.name())
                || y.summary().getCount() == all.rows()) return List.of();
        Field x = all.field(chart.x());
        if (!Counters.isNamedAsOne(x)
                && IntStream.range(1, all.rows())
                        .noneMatch(row -> x.values().get(row) == x.values().get(row - 1))) return List.of();
        return all.fields().stream()
                .filter(other -> other.type() == Field.Type.NUMBER && !ColumnTraits.meet(y, other))
                .map(Field::values)
                .toList();
    }

    private Rows rowsOf(Table all, int group, String y, BitSet breaks) {
        List<Column> others = otherMetrics(all, all.field(y));
        Field dates = chart.x() != null && chart.kind() == PlotFlags.Kind.LINES ? all.field(chart.x()) : null;
        boolean needsSorting = breaks.isEmpty()
                && dates != null
                && dates.type() == Field.Type.DATE
                && !ColumnTraits.isOrdered(dates, null);
        if (chart.groups().isEmpty() && !needsSorting && breaks.isEmpty() && others.isEmpty())
            return new Rows(all, null);
        IntStream rows = IntStream.range(0, all.rows());
        if (!chart.groups().isEmpty()) {
            Field groups = groupsIn(chart, all);
            String name = chart.groups().get(group);
            int found = groups.categoryNames().indexOf(name);
            int code = found < 0 && name.equals(Chart.NO_GROUP)
                    ? groups.categoryNames().size()
                    : found;
            rows = rows.filter(row -> ColumnTraits.groupOf(groups, row) == code);
        }
        if (!breaks.isEmpty())
            rows = rows.mapMulti((row, next) -> {
                if (breaks.get(row)) next.accept(GAP);
                next.accept(row);
            });
        if (!others.isEmpty())
            rows = rows.filter(
                    row -> row == GAP || others.stream().noneMatch(other -> Double.isFinite(other.get(row))));
        if (dates != null && needsSorting)
            rows = rows.boxed()
                    .sorted(Comparator.comparingDouble(dates.values()::get))
                    .mapToInt(row -> row);
        return new Rows(all, Column.of(rows.toArray()));
    }
}
