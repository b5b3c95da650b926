package dev.plotwire.cli.pictures.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.CartesianAxis;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.PolarDirection;
import dev.plotwire.cli.inputs.internal.MeshMeasures;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.layout.Position;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.ArrowAlign;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Surface;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.ticks.TickFormat;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the axes of a chart, bound to a table that may grow. */
final class TablePicture {
    private static final int LONGEST_LABEL_AT_THE_SIDE = 24;

    private final Chart chart;
    private final State<Table> table;
    private final PlotFlags flags;
    private final boolean isFollowed;
    private final Consumer<String> notes;
    private final SeriesPlots series;

    TablePicture(Chart chart, Table first, PlotFlags flags, boolean isFollowed, Consumer<String> notes) {
        this.notes = notes;
        this.isFollowed = isFollowed;
        this.chart = chart;
        this.flags = flags;
        table = State.of(first);
        series = new SeriesPlots(chart, table, flags, isFollowed);
    }

    Chart chart() {
        return chart;
    }

    void update(Table grown) {
        table.set(grown);
    }

    void noteEarlyEnds() {
        series.noteEarlyEnds(isFollowed, notes);
    }

    /** Returns the axis at the top. */
    AxisBlock<?> build(Position cell) {
        return switch (chart.kind()) {
            case HEATMAP, SURFACE -> buildField(cell);
            case ARROWS -> buildArrows(cell);
            case LINES, SCATTER, POLAR, GRAPH -> buildSeries(cell);
        };
    }

    private AxisBlock<?> buildSeries(Position cell) {
        List<AxisBlock<?>> axes = new ArrayList<>();
        boolean isStackedByGroup = !chart.groupsByAxis().isEmpty();
        int count = Math.max(chart.panels().size(), chart.groupsByAxis().size());
        for (int row = 0; row < count; row++) {
            List<String> ys = chart.panels().get(isStackedByGroup ? 0 : row);
            List<String> groups = isStackedByGroup ? chart.groupsByAxis().get(row) : chart.groups();
            AxisBlock<?> axis = cell.at(row, 0).add(axisFor(labelOf(ys)));
            if (axis instanceof Axis flat && !isFollowed) keepEvenIfNothingIsPositive(flat, ys);
            List<ColorMappedPlot<?>> plots = series.of(ys, groups);
            plots.forEach(axis::add);
            if (chart.color() != null && chart.groups().isEmpty())
                addColorbar(cell.at(row, 1), plots, labelOf(chart.color(), ""));
            if (ys.size() > 1
                    || isStackedByGroup
                    || (row == 0 && !chart.groups().isEmpty())) {
                boolean isWide = !isStackedByGroup
                        && chart.groups().size() <= 4
                        && chart.groups().stream().anyMatch(name -> name.length() > LONGEST_LABEL_AT_THE_SIDE);
                Position place = isWide
                        ? cell.at(chart.panels().size(), 0)
                        : cell.at(row, chart.groups().isEmpty() && chart.color() != null ? 2 : 1);
                Legend legend = place.add(new Legend(axis));
                legend.horizontalAlign.set(0).frameVisible.set(false);
                legend.tellWidth.set(!isWide).tellHeight.set(isWide);
                if (row == 0 && !chart.groups().isEmpty()) legend.title.set(String.valueOf(chart.color()));
            }
            if (row > 0 && axes.get(row - 1) instanceof Axis above && axis instanceof Axis below) stack(above, below);
            axes.add(axis);
        }
        if (chart.kind() == PlotFlags.Kind.LINES && axes.get(0) instanceof Axis top) top.xLimits.bind(series.xLimits());
        return axes.get(0);
    }

    /** Lets two stacked axes share their x, which only the lower one labels. */
    static void stack(Axis above, Axis below) {
        above.linkX(below).xLabelVisible.set(false).xTickLabelsVisible.set(false);
    }

    /** Returns a column's name, or what several names share, with the unit that their numbers were written with. */
    private String labelOf(List<String> names) {
        String name = names.size() == 1 ? names.get(0) : Stacking.sharedWord(names);
        List<String> units = names.stream()
                .map(each -> table.get().field(each).unit())
                .distinct()
                .toList();
        String unit = units.size() == 1 ? units.get(0) : "";
        if (unit.isEmpty() || name.contains("(" + unit + ")") || name.contains("[" + unit + "]")) return name;
        return name.isEmpty() ? unit : name + " (" + unit + ")";
    }

    private String labelOf(@Nullable String name, String otherwise) {
        return name == null ? otherwise : labelOf(List.of(name));
    }

    /** One column that a log scale cannot show must not cost the picture of the others. */
    private void keepEvenIfNothingIsPositive(Axis axis, List<String> ys) {
        if (axis.yScale.get().equals(Scale.IDENTITY)
                || ys.stream().anyMatch(y -> table.get().field(y).summary().getMax() > 0)) return;
        axis.yScale.set(Scale.IDENTITY);
        notes.accept("--log does not apply to \"" + String.join("\", \"", ys) + "\", where no value is above 0");
    }

    private AxisBlock<?> buildField(Position cell) {
        Signal<Grids.Sampled> grid = table.map(rows -> chart.isMatrix()
                ? Grids.matrix(rows, chart)
                : Grids.pivot(
                        rows.field(String.valueOf(chart.x())),
                        rows.field(chart.y()),
                        rows.field(String.valueOf(chart.z())),
                        isFollowed));
        Grids.Sampled first = grid.get();
        CartesianAxis<?> axis =
                chart.kind() == PlotFlags.Kind.SURFACE ? new Axis3().zLabel.set(labelOf(chart.z(), "")) : new Axis();
        axis.xLabel.set(chart.isMatrix() ? "column" : labelOf(chart.x(), ""));
        axis.yLabel.set(
                !chart.isMatrix()
                        ? labelOf(chart.y(), "")
                        : chart.x() == null || chart.x().equals("column 1") ? "row" : chart.x());
        applyLog(axis);
        ColorMappedPlot<?> plot = axis instanceof Axis3
                ? new Surface(grid.map(now -> HeightField.of(now.x(), now.y(), now.z())))
                : new Heatmap(first.x(), first.y(), first.z());
        if (plot instanceof Heatmap cells && axis instanceof Axis flat) {
            Signal.batch(() -> {
                cells.x.bind(grid.map(Grids.Sampled::x));
                cells.y.bind(grid.map(Grids.Sampled::y));
                cells.z.bind(grid.map(Grids.Sampled::z));
            });
            // Rows stand as they do in the file.
            flat.yReversed.set(chart.isMatrix());
        }
        cell.at(0, 0).add(axis).add(plot);
        addColorbar(cell.at(0, 1), List.of(plot), labelOf(chart.z(), ""));
        return axis;
    }

    private AxisBlock<?> buildArrows(Position cell) {
        Signal<Vectors> vectors = table.map(rows -> Vectors.of(
                pointsOf(rows, Stream.of(chart.x(), chart.y(), chart.z())),
                pointsOf(rows, chart.components().stream())));
        Arrows arrows = new Arrows(vectors).align.set(ArrowAlign.CENTER);
        arrows.lengthScale.bind(vectors.map(TablePicture::scaleToSpacing));
        AxisBlock<?> axis = cell.at(0, 0).add(axisFor(labelOf(chart.y(), "")));
        if (axis instanceof Axis flat && flags.log == null) flat.autoLimitAspect.set(1);
        axis.add(arrows);
        if (chart.color() == null && flags.plainColor().isPresent()) {
            arrows.color.set(flags.plainColor().get());
        } else {
            arrows.color.bind(
                    chart.color() == null
                            ? vectors.map(all -> ColorValues.of(all.lengths()))
                            : table.map(rows -> ColorValues.of(rows.column(String.valueOf(chart.color())))));
            String length = "length of (" + String.join(", ", chart.components()) + ")";
            addColorbar(cell.at(0, 1), List.of(arrows), Objects.requireNonNullElse(chart.color(), length));
        }
        return axis;
    }

    private static Points pointsOf(Table rows, Stream<@Nullable String> names) {
        List<Column> sides = names.filter(Objects::nonNull).map(rows::column).toList();
        return sides.size() == 2
                ? Points.of(sides.get(0), sides.get(1))
                : Points.of(sides.get(0), sides.get(1), sides.get(2));
    }

    /** Makes the longest arrow a little longer than the room that each has. */
    private static double scaleToSpacing(Vectors vectors) {
        Points points = vectors.points();
        List<Double> spans = new MeshMeasures(List.of(MeshData.of(points, new int[0][])))
                .ranges().stream()
                        .map(range -> range.getMax() - range.getMin())
                        .filter(span -> span > 0)
                        .toList();
        double spacing =
                Math.pow(spans.stream().reduce(1.0, (a, b) -> a * b) / points.size(), 1.0 / Math.max(1, spans.size()));
        double longest = DoubleStream.of(vectors.lengths().toArray())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return longest > 0 && !spans.isEmpty() ? 1.3 * spacing / longest : 1;
    }

    private AxisBlock<?> axisFor(String yLabel) {
        String xLabel = labelOf(chart.x(), "row");
        AxisBlock<?> axis;
        if (chart.kind() == PlotFlags.Kind.POLAR) {
            PolarAxis polar = new PolarAxis().subtitle.set(yLabel + " by " + xLabel);
            if (xLabel.matches("(?i).*(dir|bearing|heading|azimuth).*"))
                polar.direction.set(PolarDirection.CLOCKWISE).theta0.set(-Math.PI / 2);
            axis = polar;
        } else if (chart.z() != null) {
            axis = new Axis3().xLabel.set(xLabel).yLabel.set(yLabel).zLabel.set(labelOf(chart.z(), ""));
        } else {
            int categories = table.get().field(chart.y()).categoryNames().size();
            Axis flat =
                    new Axis().xLabel.set(xLabel).yLabel.set(yLabel).yReversed.set(categories > 0);
            // Smaller, all names fit.
            if (categories > 25) flat.tickLabelSize.set(8).yAutoLimitMargin.set(0.02);
            if (chart.x() != null && ColumnTraits.isClock(table.get().field(chart.x())))
                flat.xTickFormat.set(TickFormat.using(TablePicture::timeOfDay));
            axis = flat;
        }
        if (flags.logScales(usualLog()).contains("color")
                && chart.kind() != PlotFlags.Kind.ARROWS
                && (chart.color() == null || !chart.groups().isEmpty()))
            throw new IllegalArgumentException("--log color needs --color with a column of numbers.");
        applyLog(axis);
        return axis;
    }

    private static String timeOfDay(double seconds) {
        return LocalTime.MIDNIGHT
                .plus(Math.round(seconds * 1e6), ChronoUnit.MICROS)
                .toString();
    }

    /** Returns what a bare --log stands for. */
    private String usualLog() {
        return chart.kind() == PlotFlags.Kind.HEATMAP || chart.kind() == PlotFlags.Kind.SURFACE ? "color" : "y";
    }

    private void applyLog(AxisBlock<?> axis) {
        String scales = flags.logScales(usualLog());
        boolean hasPlainZ = scales.contains("z") && chart.kind() != PlotFlags.Kind.HEATMAP;
        if (hasPlainZ || (!(axis instanceof Axis) && scales.matches(".*[xy].*")))
            throw new IllegalArgumentException("Polar and 3D axes have no log scales; --log color is possible.");
        if (axis instanceof Axis flat && scales.contains("x")) flat.xScale.set(Scale.LOG10);
        if (axis instanceof Axis flat && scales.contains("y")) flat.yScale.set(Scale.LOG10);
    }

    private void addColorbar(Position place, List<ColorMappedPlot<?>> plots, String label) {
        if (flags.logsColor(usualLog())) plots.forEach(plot -> plot.colorScale.set(Scale.LOG10));
        place.add(new Colorbar(plots.get(0))).label.set(label);
    }
}
