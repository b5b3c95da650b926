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
        if (kind == null) return neverEmpty(unasked());
        return switch (kind) {
            case LINES, GRAPH ->
                lines(columns.x != null ? columns.x : columns.orderedColumn().orElse(null));
            case SCATTER -> scatter();
            case HEATMAP, SURFACE -> field(kind);
            case POLAR -> polar();
            case ARROWS -> arrows();
        };
    }

    /** Columns that are filled on different rows give no point together, but each has its values along the rows. */
    private Chart neverEmpty(Chart chart) {
        if (chart.x() == null || chart.isMatrix() || columns.x != null || columns.z != null) return chart;
        Field x = table.field(chart.x());
        List<Field> ys = chart.panels().stream()
                .flatMap(List::stream)
                .map(table::field)
                .filter(y -> ColumnTraits.variety(y) > 0)
                .toList();
        return ys.stream().allMatch(y -> ColumnTraits.meet(x, y)) ? chart : lines(null);
    }

    private Chart unasked() {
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
        if (along.isPresent())
            return along.get().name().matches("(?i)(.*[^a-z])?id") && !Counters.isNamedAsOne(along.get())
                    ? chart(
                            PlotFlags.Kind.SCATTER,
                            along.get(),
                            List.of(
                                    columns.ys.isEmpty()
                                            ? columns.measures(along.get()).subList(0, 1)
                                            : columns.ys),
                            null,
                            columns.color)
                    : lines(along.get());
        return columns.x == null && table.fields().size() == 1 ? lines(null) : scatter();
    }

    Chart lines(@Nullable Field along) {
        Field series = along == null
                ? columns.color
                : columns.color == null
                        ? columns.seriesOf(along).orElse(null)
                        : columns.asRuns(columns.color, along).orElse(columns.color);
        boolean isSplit = series != null && series.type() == Field.Type.TEXT;
        if (columns.z != null)
            return chart(
                    PlotFlags.Kind.LINES,
                    columns.plane().get(0),
                    List.of(columns.plane().subList(1, 2)),
                    columns.z,
                    series);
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
        if (columns.z != null || (columns.x == null && columns.ys.isEmpty() && columns.namesSpace()))
            return chart(
                    PlotFlags.Kind.SCATTER,
                    columns.plane().get(0),
                    List.of(columns.plane().subList(1, 2)),
                    columns.z != null ? columns.z : columns.named("z").orElseThrow(),
                    columns.color);
        if (columns.x != null && !columns.ys.isEmpty())
            return chart(PlotFlags.Kind.SCATTER, columns.x, List.of(columns.ys), null, columns.color);
        List<Field> measures = columns.free.isEmpty() && !columns.ys.isEmpty()
                ? List.of()
                : columns.measures(null).stream()
                        .sorted(Comparator.comparing(this::hasFewValues))
                        .toList();
        if (columns.x != null)
            return chart(PlotFlags.Kind.SCATTER, columns.x, List.of(measures.subList(0, 1)), null, columns.color);
        if (!columns.ys.isEmpty())
            return chart(
                    PlotFlags.Kind.SCATTER,
                    measures.isEmpty() ? null : measures.get(0),
                    List.of(columns.ys),
                    null,
                    columns.color);
        Field first = measures.get(0);
        // With one measure worth the name, it is shown by category.
        boolean isAlone = measures.size() == 1 || hasFewValues(measures.get(1));
        Optional<Field> labels = columns.groupings(MOST_LABELS)
                .filter(field -> isAlone)
                .max(Comparator.comparingDouble(groups -> ColumnTraits.explained(first, groups)));
        if (labels.isPresent())
            return chart(PlotFlags.Kind.SCATTER, first, List.of(List.of(labels.get())), null, columns.color);
        if (measures.size() == 1) return chart(PlotFlags.Kind.SCATTER, null, List.of(measures), null, columns.color);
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

    private boolean hasFewValues(Field field) {
        return ColumnTraits.variety(field) < Math.min(FEWEST_VALUES_OF_A_MEASURE, table.rows() / 2);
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
            return new Chart(
                    kind,
                    nameOf(labels),
                    List.of(names(columns.ys.isEmpty() ? Grids.matrixColumns(table) : columns.ys)),
                    null,
                    null,
                    List.of(),
                    List.of(),
                    true,
                    List.of(),
                    List.of());
        }
        List<Field> plane = columns.plane();
        if (values == null)
            values = columns.last(
                    columns.free.stream()
                            .filter(field -> !plane.contains(field))
                            .toList(),
                    "--z");
        return chart(kind, plane.get(0), List.of(plane.subList(1, 2)), values, null);
    }

    private Chart polar() {
        if (columns.z != null) throw new IllegalArgumentException("A polar plot has no --z.");
        Field angle = columns.x != null
                ? columns.x
                : columns.named(ANGLES).orElseGet(() -> columns.measures(null).get(0));
        return chart(
                PlotFlags.Kind.POLAR,
                angle,
                List.of(
                        columns.ys.isEmpty()
                                ? List.of(columns.named("r|radius|.*speed.*")
                                        .orElseGet(() -> columns.last(columns.measures(angle), "--y")))
                                : columns.ys),
                null,
                columns.color);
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
            @Nullable Field tint) {
        List<String> groups = new ArrayList<>(
                tint == null || tint.categoryNames().size() > Candidates.MOST_GROUPS
                        ? List.of()
                        : tint.categoryNames());
        if (tint != null
                && !groups.isEmpty()
                && tint.summary().getCount() < tint.values().size()) groups.add(Chart.NO_GROUP);
        return new Chart(
                kind,
                nameOf(along),
                panels.stream().map(ChartChoice::names).toList(),
                nameOf(height),
                nameOf(tint),
                groups,
                List.of(),
                false,
                names(panels.stream()
                        .flatMap(List::stream)
                        .filter(field -> groups.isEmpty() && ColumnTraits.isSparse(field))
                        .toList()),
                List.of());
    }

    private static List<String> names(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }

    private static @Nullable String nameOf(@Nullable Field field) {
        return field == null ? null : field.name();
    }
}
