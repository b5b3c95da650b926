package dev.plotwire.cli.pictures.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Legend;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.data.sql.SqlTable;
import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.layout.Position;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Lines;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.Aggregate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Draws a table that stays in its file: as lines, or as a density map. What to draw is chosen from its first rows. */
final class LargeTablePicture {
    private static final int SAMPLE_ROWS = 10_000;

    private final SqlTable table;
    private final PlotFlags flags;
    private final Table sample;
    private final Chart chart;
    private final Consumer<String> notes;

    LargeTablePicture(SqlTable table, PlotFlags flags, Consumer<String> notes) {
        this.table = table;
        this.flags = flags;
        boolean isFlat = flags.z == null && flags.u == null && flags.v == null && flags.w == null;
        if (!isFlat
                || (flags.kind != null && flags.kind != PlotFlags.Kind.LINES && flags.kind != PlotFlags.Kind.SCATTER))
            throw new IllegalArgumentException(
                    "A table that is too large for the heap is drawn in 2D, as --kind lines or scatter.");
        sample = table.read(SAMPLE_ROWS);
        chart = new ChartChoice(sample, flags, false).chart();
        this.notes = notes;
    }

    /** Runs the queries now, and returns what puts the plots in a position and gives the first axis. */
    Function<Position, AxisBlock<?>> prepare() {
        String x = chart.x();
        boolean isLine =
                chart.kind() == PlotFlags.Kind.LINES && x != null && chart.z() == null && chart.color() == null;
        if (flags.kind == PlotFlags.Kind.LINES && !isLine)
            throw new IllegalArgumentException(
                    "Lines of a table that is too large for the heap need --x, and cannot be split or colored by a column.");
        return x != null && isLine ? lines(x) : density();
    }

    private Function<Position, AxisBlock<?>> lines(String x) {
        if (flags.logsColor("y")) throw new IllegalArgumentException("Lines have log scales only for x and y.");
        Omissions.noteColumns(chart, sample.fields(), flags, notes);
        List<Axis> axes = new ArrayList<>();
        for (List<String> ys : chart.panels()) {
            Axis axis = axisOf(x, ys.size() == 1 ? ys.get(0) : Stacking.sharedWord(ys));
            for (String y : ys) {
                Lines line = axis.add(new Lines(table.line(x, y))).label.set(y);
                flags.plainColor().ifPresent(line.color::set);
            }
            axes.add(axis);
        }
        return cell -> {
            for (int row = 0; row < axes.size(); row++) {
                Axis axis = cell.at(row, 0).add(axes.get(row));
                if (axis.plots().size() > 1) {
                    Legend legend = cell.at(row, 1).add(new Legend(axis));
                    legend.frameVisible.set(false).tellHeight.set(false);
                }
                if (row > 0) TablePicture.stack(axes.get(row - 1), axis);
            }
            return axes.get(0);
        };
    }

    private Function<Position, AxisBlock<?>> density() {
        if (flags.y.size() > 1 || (!flags.y.isEmpty() && chart.panels().get(0).size() > 1))
            throw new IllegalArgumentException("A density map has one --y.");
        boolean isChosen = chart.x() != null
                && !chart.isMatrix()
                && (!flags.y.isEmpty() || isNumeric(chart.y()))
                && (flags.x != null || isNumeric(chart.x()));
        String x = isChosen ? String.valueOf(chart.x()) : numericBeside(flags.y.isEmpty() ? "" : chart.y());
        String y = isChosen || !flags.y.isEmpty() ? chart.y() : numericBeside(x);
        String values = flags.color == null ? null : chart.color();
        Chart drawn = Chart.plain(PlotFlags.Kind.SCATTER, x, List.of(y), values, false);
        Omissions.noteColumns(drawn, sample.fields(), flags, notes);
        boolean isMix = values != null && !isNumeric(values);
        var map = new DensityMap(
                values == null
                        ? table.density(x, y)
                        : table.density(x, y, isMix ? Aggregate.CATEGORIES : Aggregate.MEAN, values));
        if (values == null)
            flags.plainColor()
                    .ifPresent(color -> map.colormap.set(Colormap.of(Colors.of(color.withAlpha(0.2), color))));
        if (flags.logsColor("y")) map.colorScale.set(Scale.LOG10);
        // A mean reads best on an even scale.
        if (values != null && !isMix) map.equalize.set(false);
        Axis axis = axisOf(x, y);
        axis.add(map);
        return cell -> {
            cell.at(0, 0).add(axis);
            String label = values == null ? "rows per pixel" : isMix ? values : "mean " + values;
            cell.at(0, 1).add(new Colorbar(map)).label.set(label);
            return axis;
        };
    }

    private boolean isNumeric(String name) {
        return sample.field(name).type() != Field.Type.TEXT;
    }

    private String numericBeside(String other) {
        return sample.fields().stream()
                .map(Field::name)
                .filter(name -> isNumeric(name) && !name.equals(other))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "A table that is too large for the heap needs two columns of numbers or times. It has "
                                + sample.fields() + "."));
    }

    private Axis axisOf(String x, String y) {
        Axis axis = new Axis().xLabel.set(x).yLabel.set(y);
        if (flags.logScales("y").contains("x")) axis.xScale.set(Scale.LOG10);
        if (flags.logScales("y").contains("y")) axis.yScale.set(Scale.LOG10);
        return axis;
    }
}
