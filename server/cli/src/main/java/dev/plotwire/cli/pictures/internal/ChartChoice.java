package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses what to draw of a table, as far as the flags leave that open. */
final class ChartChoice {
    private static final int FEWEST_VALUES_OF_A_MEASURE = 11;
    private static final int MOST_LABELS = 60;
    private static final String ANGLES =
            "(.*[^a-z])?(theta|phi|angle|dir|direction|bearing|heading|azimuth)([^a-z].*)?";

    private static final String RUNS = "(?i)(seed|run|fold|trial|replicate)([ _]?id)?";
    private static final String METRICS = "(?i)(metric|measure|variable|tag|key|quantity)([ _]?name)?";
    private static final String VALUES = "(?iu)value|val|reading|wert|valeur|valore?|waarde";

    private final Table table;
    private final PlotFlags flags;
    private final Candidates columns;

    ChartChoice(Table table, PlotFlags flags, boolean isFollowed) {
        this.table = table;
        this.flags = flags;
        columns = new Candidates(table, flags, isFollowed);
    }

    Chart chart() {
        PlotFlags.Kind kind =
                flags.kind != null ? flags.kind : columns.components.isEmpty() ? null : PlotFlags.Kind.ARROWS;
        if (kind != PlotFlags.Kind.ARROWS && !columns.components.isEmpty())
            throw new IllegalArgumentException("--u, --v and --w need --kind arrows.");
        if (kind == null) return neverEmpty(automatic());
        return switch (kind) {
            case LINES, GRAPH ->
                lines(columns.x != null ? columns.x : columns.orderedColumn().orElse(null));
            case SCATTER -> scatter();
            case HEATMAP, SURFACE -> field(kind);
            case POLAR -> polar();
            case ARROWS -> arrows();
        };
    }

    /** Falls back to lines over the row number if x and a y are never filled on the same row, and so give no point. */
    private Chart neverEmpty(Chart chart) {
        if (chart.x() == null || chart.isMatrix() || columns.x != null || columns.z != null) return chart;
        Field x = table.field(chart.x());
        List<Field> ys = chart.ys()
                .map(table::field)
                .filter(y -> ColumnTraits.distinctCount(y) > 0)
                .toList();
        return ys.stream().allMatch(y -> ColumnTraits.meet(x, y)) ? chart : lines(null);
    }

    private Chart automatic() {
        boolean isOpen = columns.x == null && columns.ys.isEmpty() && columns.z == null && columns.color == null;
        if (isOpen && Grids.isMatrix(table)) return field(PlotFlags.Kind.HEATMAP);
        if (isOpen
                && columns.free.size() >= 4
                && columns.named("u").isPresent()
                && columns.named("v").isPresent()
                && columns.named("x|lon.*").isPresent()) return arrows();
        if ((isOpen && columns.free.size() >= 3) || (columns.z != null && columns.color == null)) {
            List<Field> plane = columns.plane();
            if (Grids.isGrid(plane.get(0), plane.get(1))
                    && !(isOpen
                            && plane.stream()
                                    .allMatch(side -> Counters.isNamedAsOne(side)
                                            || side.name().matches(RUNS)))) return field(PlotFlags.Kind.HEATMAP);
        }
        if (columns.z != null
                || columns.ys.stream().anyMatch(y -> y.type() == Field.Type.TEXT)
                || (isOpen
                        && columns.namesSpace()
                        && columns.named("t|time|step").isEmpty())) return scatter();
        Optional<Field> along = columns.x == null
                ? columns.orderedColumn()
                : Optional.of(columns.x).filter(columns::isOrdered);
        if (along.isPresent()) {
            Field x = along.get();
            if (!x.name().matches("(?i)(.*[^a-z])?id") || Counters.isNamedAsOne(x)) return lines(x);
            return scatter(x, columns.ys.isEmpty() ? columns.measures(x).subList(0, 1) : columns.ys);
        }
        return columns.x == null && table.fields().size() == 1 ? lines(null) : scatter();
    }

    Chart lines(@Nullable Field along) {
        Field series = along == null
                ? columns.color
                : columns.color == null
                        ? columns.seriesOf(along).orElse(null)
                        : columns.asRuns(columns.color, along).orElse(columns.color);
        boolean isSplit = series != null && series.type() == Field.Type.TEXT;
        if (columns.z != null) return overPlane(PlotFlags.Kind.LINES, columns.z, series);
        List<List<Field>> panels = columns.ys.isEmpty()
                ? Stacking.of(
                        columns.measures(along).stream()
                                .filter(field -> !field.name().equals(nameOf(series)))
                                .toList(),
                        isSplit)
                : isSplit ? columns.ys.stream().map(List::of).toList() : List.of(columns.ys);
        Chart chart = chart(PlotFlags.Kind.LINES, along, panels, null, series);
        if (series == null || chart.groups().isEmpty() || panels.size() > 1) return chart;
        Field y = panels.get(0).get(0);
        // Runs and countries are there to be compared on one axis, but a loss and a count of tokens are not.
        return y.name().matches(VALUES) || series.name().matches(METRICS)
                ? chart.withGroupsByAxis(Stacking.bySize(y, series, chart.groups()))
                : chart;
    }

    private Chart scatter() {
        if (columns.z != null) return overPlane(PlotFlags.Kind.SCATTER, columns.z, columns.color);
        if (columns.x == null && columns.ys.isEmpty() && columns.namesSpace())
            return overPlane(PlotFlags.Kind.SCATTER, columns.named("z").orElseThrow(), columns.color);
        if (columns.x != null && !columns.ys.isEmpty()) return scatter(columns.x, columns.ys);
        List<Field> measures = columns.free.isEmpty() && !columns.ys.isEmpty()
                ? List.of()
                : columns.measures(null).stream()
                        .sorted(Comparator.comparing(this::hasFewValues))
                        .toList();
        if (columns.x != null) return scatter(columns.x, measures.subList(0, 1));
        if (!columns.ys.isEmpty()) return scatter(measures.isEmpty() ? null : measures.get(0), columns.ys);
        Field first = measures.get(0);
        // With one measure worth the name, it is shown by category.
        boolean isAlone = measures.size() == 1 || hasFewValues(measures.get(1));
        Optional<Field> labels = columns.groupings(MOST_LABELS)
                .filter(field -> isAlone)
                .max(Comparator.comparingDouble(groups -> ColumnTraits.explained(first, groups)));
        if (labels.isPresent()) return scatter(first, List.of(labels.get()));
        if (measures.size() == 1) return scatter(null, measures);
        List<Field> pair =
                columns.named("x|lon.*").isPresent() && columns.named("y|lat.*").isPresent()
                        ? columns.plane()
                        : measures;
        ToDoubleFunction<Field> worth =
                groups -> ColumnTraits.explained(pair.get(0), groups) + ColumnTraits.explained(pair.get(1), groups);
        Field groups = columns.color != null || flags.color != null
                ? columns.color
                : columns.groupings(Math.min(7, table.rows() / 3))
                        .max(Comparator.comparingDouble(worth))
                        .orElse(null);
        return chart(PlotFlags.Kind.SCATTER, pair.get(0), List.of(pair.subList(1, 2)), null, groups);
    }

    private Chart scatter(@Nullable Field x, List<Field> ys) {
        return chart(PlotFlags.Kind.SCATTER, x, List.of(ys), null, columns.color);
    }

    /** Returns a chart of z over one x and one y. */
    private Chart overPlane(PlotFlags.Kind kind, Field z, @Nullable Field color) {
        List<Field> plane = columns.plane();
        return chart(kind, plane.get(0), List.of(plane.subList(1, 2)), z, color);
    }

    private boolean hasFewValues(Field field) {
        return ColumnTraits.distinctCount(field) < Math.min(FEWEST_VALUES_OF_A_MEASURE, table.rows() / 2);
    }

    private Chart field(PlotFlags.Kind kind) {
        if (flags.color != null && (columns.color == null || columns.z != null))
            throw new IllegalArgumentException("A heatmap or a surface is colored by its values, which --z names.");
        Field values = columns.z != null ? columns.z : columns.color;
        boolean isOpen = columns.x == null && values == null;
        if (isOpen
                && (columns.ys.size() > 1
                        || (columns.ys.isEmpty()
                                && (Grids.isMatrix(table)
                                        || columns.free.size() < 3
                                        || !Grids.isGrid(columns.free.get(0), columns.free.get(1)))))) {
            Field labels = Grids.rowLabels(table).orElse(null);
            List<Field> matrix = columns.ys.isEmpty() ? Grids.matrixColumns(table) : columns.ys;
            return Chart.plain(kind, nameOf(labels), names(matrix), null, true);
        }
        List<Field> plane = columns.plane();
        List<Field> others =
                columns.free.stream().filter(field -> !plane.contains(field)).toList();
        return overPlane(kind, values != null ? values : columns.last(others, "--z"), null);
    }

    private Chart polar() {
        if (columns.z != null) throw new IllegalArgumentException("A polar plot has no --z.");
        Field angle = columns.x != null
                ? columns.x
                : columns.named(ANGLES).orElseGet(() -> columns.measures(null).get(0));
        List<Field> radii = columns.ys;
        if (radii.isEmpty())
            radii = List.of(
                    columns.named("r|radius|.*speed.*").orElseGet(() -> columns.last(columns.measures(angle), "--y")));
        return chart(PlotFlags.Kind.POLAR, angle, List.of(radii), null, columns.color);
    }

    private Chart arrows() {
        List<Field> plane = columns.plane();
        Field height = columns.z != null
                        || !columns.components.isEmpty()
                        || columns.named("w").isEmpty()
                ? columns.z
                : columns.named("z").orElse(null);
        int dimensions = height == null ? 2 : 3;
        List<Field> parts = columns.components;
        if (parts.isEmpty())
            parts = Stream.of("u|[vd]_?x", "v|[vd]_?y", "w|[vd]_?z")
                    .limit(dimensions)
                    .flatMap(names -> columns.named(names).stream())
                    .toList();
        // A direction and a speed are no components.
        if (parts.isEmpty() && columns.named(ANGLES).isEmpty())
            parts = columns.free.stream()
                    .filter(field -> !plane.contains(field))
                    .limit(dimensions)
                    .toList();
        if (parts.size() != dimensions)
            throw new IllegalArgumentException("Arrows need --u and --v, and with --z also --w. " + columns.listing());
        return new Chart(
                PlotFlags.Kind.ARROWS,
                plane.get(0).name(),
                List.of(names(plane.subList(1, 2))),
                nameOf(height),
                nameOf(columns.color),
                List.of(),
                names(parts),
                false,
                List.of(),
                List.of());
    }

    private static Chart chart(
            PlotFlags.Kind kind,
            @Nullable Field along,
            List<List<Field>> panels,
            @Nullable Field height,
            @Nullable Field colorBy) {
        List<String> groups = new ArrayList<>(
                colorBy == null || colorBy.categoryNames().size() > Candidates.MOST_GROUPS
                        ? List.of()
                        : colorBy.categoryNames());
        if (colorBy != null
                && !groups.isEmpty()
                && colorBy.summary().getCount() < colorBy.values().size()) groups.add(Chart.NO_GROUP);
        List<List<String>> ys = panels.stream().map(ChartChoice::names).toList();
        List<String> dotted = panels.stream()
                .flatMap(List::stream)
                .filter(field -> groups.isEmpty() && ColumnTraits.isSparse(field))
                .map(Field::name)
                .toList();
        return new Chart(
                kind, nameOf(along), ys, nameOf(height), nameOf(colorBy), groups, List.of(), false, dotted, List.of());
    }

    private static List<String> names(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }

    private static @Nullable String nameOf(@Nullable Field field) {
        return field == null ? null : field.name();
    }
}
