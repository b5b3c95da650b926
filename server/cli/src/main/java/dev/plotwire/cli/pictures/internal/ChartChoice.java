package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses what to draw of a table, as far as the flags leave that open. */
final class ChartChoice {
    static final int MOST_GROUPS = 20;
    private static final int FEWEST_VALUES_OF_A_MEASURE = 11;
    private static final int MOST_LABELS = 60;

    private final Table table;
    private final PlotFlags flags;
    private final Consumer<String> notes;
    private final List<Field> ys;
    private final @Nullable Field x;
    private final @Nullable Field z;
    private final @Nullable Field color;
    private final List<Field> components;
    /** The columns of numbers that have some, and that no flag has taken. */
    private final List<Field> free;

    ChartChoice(Table table, PlotFlags flags, Consumer<String> notes) {
        this.table = table;
        this.flags = flags;
        this.notes = notes;
        x = flags.x == null ? null : table.field(flags.x);
        ys = flags.y.stream()
                .flatMap(names ->
                        named(Pattern.quote(names)).isPresent() ? Stream.of(names) : Stream.of(names.split(",", -1)))
                .map(table::field)
                .toList();
        z = flags.z == null ? null : table.field(flags.z);
        color = flags.color == null
                        || (flags.plainColor().isPresent()
                                && named(Pattern.quote(flags.color)).isEmpty())
                ? null
                : table.field(flags.color);
        components = Stream.of(flags.u, flags.v, flags.w)
                .filter(Objects::nonNull)
                .map(table::field)
                .toList();
        List<Field> taken = Stream.of(Stream.of(x, z, color), ys.stream(), components.stream())
                .flatMap(some -> some)
                .toList();
        free = table.fields().stream()
                .filter(field ->
                        field.type() == Field.Type.NUMBER && !taken.contains(field) && Traits.variety(field) > 0)
                .toList();
    }

    Chart chart() {
        PlotFlags.Kind kind = flags.kind != null ? flags.kind : components.isEmpty() ? null : PlotFlags.Kind.ARROWS;
        if (kind != PlotFlags.Kind.ARROWS && !components.isEmpty())
            throw new IllegalArgumentException("--u, --v and --w need --kind arrows.");
        if (kind == null) return unasked();
        return switch (kind) {
            case LINES, GRAPH -> lines(x != null ? x : orderedColumn().orElse(null));
            case SCATTER -> scatter();
            case HEATMAP, SURFACE -> field(kind);
            case POLAR -> polar();
            case ARROWS -> arrows();
        };
    }

    private Chart unasked() {
        boolean isOpen = x == null && ys.isEmpty() && z == null && color == null;
        if (isOpen && Grids.isMatrix(table)) return field(PlotFlags.Kind.HEATMAP);
        if (isOpen
                && free.size() >= 4
                && named("u").isPresent()
                && named("v").isPresent()
                && named("x|lon.*").isPresent()) return arrows();
        if ((isOpen && free.size() >= 3) || (z != null && color == null)) {
            List<Field> plane = plane();
            if (Grids.isGrid(plane.get(0), plane.get(1))) return field(PlotFlags.Kind.HEATMAP);
        }
        if (z != null
                || ys.stream().anyMatch(y -> y.type() == Field.Type.TEXT)
                || (isOpen && namesSpace() && named("t|time|step").isEmpty())) return scatter();
        Optional<Field> along = x == null ? orderedColumn() : Optional.of(x).filter(this::isOrdered);
        if (along.isPresent())
            return along.get().name().matches("(?i)(.*[^a-z])?id")
                    ? chart(
                            PlotFlags.Kind.SCATTER,
                            along.get(),
                            List.of(ys.isEmpty() ? measures(along.get()).subList(0, 1) : ys),
                            null,
                            color)
                    : lines(along.get());
        return x == null && table.fields().size() == 1 ? lines(null) : scatter();
    }

    /** Prefers a date. A column of numbers must be among the first, or any measure that happens to grow would do. */
    private Optional<Field> orderedColumn() {
        Stream<Field> dates =
                table.fields().stream().filter(field -> field.type() == Field.Type.DATE && !ys.contains(field));
        return Stream.concat(
                        dates,
                        free.stream()
                                .limit(free.size() + ys.size() > 1 ? 2 : 0)
                                .filter(field -> field.equals(free.get(0)) || !Traits.isMostlyDistinct(free.get(0))))
                .filter(this::isOrdered)
                .findFirst();
    }

    private boolean isOrdered(Field field) {
        if (field.type() == Field.Type.TEXT) return false;
        return table.rows() == 1
                || Traits.isOrdered(field, null)
                || (field.type() == Field.Type.DATE && Traits.isMostlyDistinct(field))
                || seriesOf(field).isPresent();
    }

    /** In a long table, a column of names tells several series apart. */
    private Optional<Field> seriesOf(Field along) {
        if (Traits.isIdentifier(along)
                || (Traits.isOrdered(along, null) && Traits.variety(along) >= Math.min(table.rows(), 4000) * 0.9))
            return Optional.empty();
        return groupings(MOST_GROUPS)
                .filter(groups -> 2 * groups.categories().size() <= table.rows() && Traits.isOrdered(along, groups))
                .findFirst();
    }

    private Chart lines(@Nullable Field along) {
        Field series = color != null || along == null ? color : seriesOf(along).orElse(null);
        boolean isSplit = series != null && series.type() == Field.Type.TEXT;
        if (z != null) return chart(PlotFlags.Kind.LINES, plane().get(0), List.of(plane().subList(1, 2)), z, series);
        List<List<Field>> panels = ys.isEmpty()
                ? Stacking.of(measures(along), isSplit, notes)
                : isSplit ? ys.stream().map(List::of).toList() : List.of(ys);
        return chart(PlotFlags.Kind.LINES, along, panels, null, series);
    }

    private Chart scatter() {
        if (z != null || (x == null && ys.isEmpty() && namesSpace()))
            return chart(
                    PlotFlags.Kind.SCATTER,
                    plane().get(0),
                    List.of(plane().subList(1, 2)),
                    z != null ? z : named("z").orElseThrow(),
                    color);
        if (x != null && !ys.isEmpty()) return chart(PlotFlags.Kind.SCATTER, x, List.of(ys), null, color);
        List<Field> measures = free.isEmpty() && !ys.isEmpty()
                ? List.of()
                : measures(null).stream()
                        .sorted(Comparator.comparing(field ->
                                Traits.variety(field) < Math.min(FEWEST_VALUES_OF_A_MEASURE, table.rows() / 2)))
                        .toList();
        if (x != null) return chart(PlotFlags.Kind.SCATTER, x, List.of(measures.subList(0, 1)), null, color);
        if (!ys.isEmpty())
            return chart(PlotFlags.Kind.SCATTER, measures.isEmpty() ? null : measures.get(0), List.of(ys), null, color);
        Field first = measures.get(0);
        // With one measure worth the name, it is shown by category.
        boolean isAlone = measures.size() == 1
                || Traits.variety(measures.get(1)) < Math.min(FEWEST_VALUES_OF_A_MEASURE, table.rows() / 2);
        Optional<Field> labels = groupings(MOST_LABELS)
                .filter(field -> isAlone)
                .max(Comparator.comparingDouble(groups -> Traits.explained(first, groups)));
        if (labels.isPresent())
            return chart(PlotFlags.Kind.SCATTER, first, List.of(List.of(labels.get())), null, color);
        if (measures.size() == 1) return chart(PlotFlags.Kind.SCATTER, null, List.of(measures), null, color);
        List<Field> pair = named("x|lon.*").isPresent() && named("y|lat.*").isPresent() ? plane() : measures;
        ToDoubleFunction<Field> worth =
                groups -> Traits.explained(pair.get(0), groups) + Traits.explained(pair.get(1), groups);
        Field groups = color != null || flags.color != null
                ? color
                : groupings(Math.min(7, table.rows() / 3))
                        .max(Comparator.comparingDouble(worth))
                        .orElse(null);
        return chart(PlotFlags.Kind.SCATTER, pair.get(0), List.of(pair.subList(1, 2)), null, groups);
    }

    private Chart field(PlotFlags.Kind kind) {
        if (flags.color != null && (color == null || z != null))
            throw new IllegalArgumentException("A heatmap or a surface is colored by its values, which --z names.");
        Field values = z != null ? z : color;
        boolean isOpen = x == null && values == null;
        if (isOpen
                && (ys.size() > 1
                        || (ys.isEmpty()
                                && (Grids.isMatrix(table)
                                        || free.size() < 3
                                        || !Grids.isGrid(free.get(0), free.get(1)))))) {
            Field labels = Grids.rowLabels(table).orElse(null);
            return new Chart(
                    kind,
                    nameOf(labels),
                    List.of(names(ys.isEmpty() ? Grids.matrixColumns(table) : ys)),
                    null,
                    null,
                    List.of(),
                    List.of(),
                    true,
                    List.of());
        }
        List<Field> plane = plane();
        if (values == null)
            values = last(free.stream().filter(field -> !plane.contains(field)).toList(), "--z");
        return chart(kind, plane.get(0), List.of(plane.subList(1, 2)), values, null);
    }

    private Chart polar() {
        if (z != null) throw new IllegalArgumentException("A polar plot has no --z.");
        Field angle = x != null
                ? x
                : named("(.*[^a-z])?(theta|phi|angle|dir|direction|bearing|heading|azimuth)([^a-z].*)?")
                        .orElseGet(() -> measures(null).get(0));
        return chart(
                PlotFlags.Kind.POLAR,
                angle,
                List.of(
                        ys.isEmpty()
                                ? List.of(named("r|radius|.*speed.*").orElseGet(() -> last(measures(angle), "--y")))
                                : ys),
                null,
                color);
    }

    private Chart arrows() {
        List<Field> plane = plane();
        Field height = z != null || !components.isEmpty() || named("w").isEmpty()
                ? z
                : named("z").orElse(null);
        int dimensions = height == null ? 2 : 3;
        List<Field> parts = components;
        if (parts.isEmpty())
            parts = Stream.of("u|[vd]_?x", "v|[vd]_?y", "w|[vd]_?z")
                    .limit(dimensions)
                    .flatMap(names -> named(names).stream())
                    .toList();
        if (parts.isEmpty())
            parts = free.stream()
                    .filter(field -> !plane.contains(field))
                    .limit(dimensions)
                    .toList();
        if (parts.size() != dimensions)
            throw new IllegalArgumentException("Arrows need --u and --v, and with --z also --w. " + listing());
        return new Chart(
                PlotFlags.Kind.ARROWS,
                plane.get(0).name(),
                List.of(names(plane.subList(1, 2))),
                nameOf(height),
                nameOf(color),
                List.of(),
                names(parts),
                false,
                List.of());
    }

    /** Returns one x and one y: as the flags say, as they are named, or the first that are free. */
    private List<Field> plane() {
        if (ys.size() > 1) throw new IllegalArgumentException("This kind of plot takes one --y.");
        Field across = x != null
                ? x
                : named("x|lon.*")
                        .filter(free::contains)
                        .or(() -> free.stream().findFirst())
                        .orElseThrow(() -> lacking("--x"));
        Field up = !ys.isEmpty()
                ? ys.get(0)
                : Stream.concat(named("y|lat.*").filter(free::contains).stream(), free.stream())
                        .filter(field -> !field.equals(across))
                        .findFirst()
                        .orElseThrow(() -> lacking("--y"));
        return List.of(across, up);
    }

    /** Leaves out identifiers and constants, if anything else remains. */
    private List<Field> measures(@Nullable Field except) {
        List<Field> all = free.stream().filter(field -> !field.equals(except)).toList();
        if (all.isEmpty()) throw lacking("--y");
        List<Field> telling =
                all.stream().filter(field -> !Traits.isIdentifier(field)).toList();
        return telling.isEmpty() ? all : telling;
    }

    private Stream<Field> groupings(int most) {
        return table.fields().stream()
                .filter(field ->
                        field.categories().size() > 1 && field.categories().size() <= most);
    }

    private boolean namesSpace() {
        return Stream.of("x", "y", "z")
                .allMatch(name -> named(name).filter(free::contains).isPresent());
    }

    private Optional<Field> named(String pattern) {
        return table.fields().stream()
                .filter(field -> field.name().matches("(?iu)" + pattern))
                .findFirst();
    }

    private Field last(List<Field> fields, String flag) {
        if (fields.isEmpty()) throw lacking(flag);
        return fields.get(fields.size() - 1);
    }

    private IllegalArgumentException lacking(String flag) {
        return new IllegalArgumentException("No column of numbers is left for " + flag + ". " + listing());
    }

    private String listing() {
        return "The columns are: "
                + table.fields().stream().map(Field::toString).collect(Collectors.joining(", ")) + ".";
    }

    private static Chart chart(
            PlotFlags.Kind kind,
            @Nullable Field along,
            List<List<Field>> panels,
            @Nullable Field height,
            @Nullable Field tint) {
        List<String> groups =
                new ArrayList<>(tint == null || tint.categories().size() > MOST_GROUPS ? List.of() : tint.categories());
        if (tint != null
                && !groups.isEmpty()
                && tint.summary().getCount() < tint.values().size()) groups.add("(missing)");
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
                        .filter(field -> groups.isEmpty() && Traits.isSparse(field))
                        .toList()));
    }

    private static List<String> names(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }

    private static @Nullable String nameOf(@Nullable Field field) {
        return field == null ? null : field.name();
    }
}
