package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Column;
import dev.plotwire.internal.algorithms.statistics.Groups;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table by their role in a chart: those that the flags name, and candidates for the other roles. */
final class Candidates {
    /** As many as a palette is continued to. */
    static final int MOST_GROUPS = 32;

    final List<Field> ys;
    final @Nullable Field x;
    final @Nullable Field z;
    final @Nullable Field color;
    final List<Field> components;
    /** The columns of numbers that have some, and that no flag has taken. */
    final List<Field> free;

    private final Table table;

    /** Whether the table is a log, whose steps may start again. */
    private final boolean mayRestart;

    Candidates(Table table, PlotFlags flags, boolean mayRestart) {
        this.mayRestart = mayRestart;
        this.table = table;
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
                .filter(field -> field.type() == Field.Type.NUMBER
                        && !taken.contains(field)
                        && ColumnTraits.distinctCount(field) > 0)
                .toList();
    }

    /**
     * Returns the column to use as x: a date, else a counter. Other numbers must be among the first columns, or any
     * measure that happens to grow would qualify.
     */
    Optional<Field> orderedColumn() {
        boolean hasTwo = free.size() + ys.size() > 1;
        long coarse = free.stream()
                .takeWhile(field -> !ColumnTraits.isMostlyDistinct(field))
                .count();
        Stream<Field> first = free.stream().limit(hasTwo ? Math.min(coarse + 1, free.size() > 3 ? 3 : 2) : 0);
        Stream<Field> stepsOfSeries = free.stream()
                .filter(field -> hasTwo
                        && Counters.isNamedAsOne(field)
                        && seriesOf(field).isPresent())
                .filter(field -> ColumnTraits.distinctCount(field) < table.rows());
        List<Field> others =
                table.fields().stream().filter(field -> !ys.contains(field)).toList();
        return firstOrdered(others.stream()
                        .filter(field -> field.type() == Field.Type.DATE && ColumnTraits.distinctCount(field) > 0))
                .or(() -> hasTwo ? Counters.best(free, mayRestart) : Optional.empty())
                .or(() -> firstOrdered(others.stream().limit(1).filter(Counters::namesPeriods)))
                .or(() -> firstOrdered(Stream.concat(stepsOfSeries, first)));
    }

    private Optional<Field> firstOrdered(Stream<Field> fields) {
        return fields.filter(this::isOrdered).findFirst();
    }

    boolean isOrdered(Field field) {
        if (field.type() == Field.Type.TEXT && !Counters.namesPeriods(field)) return false;
        return table.rows() == 1
                || ColumnTraits.isOrdered(field, null)
                || (field.type() == Field.Type.DATE
                        && (ColumnTraits.isMostlyDistinct(field)
                                || (ColumnTraits.distinctCount(field) > 1
                                        && Restarts.of(field, null).rows().isEmpty())))
                || Counters.counts(field, mayRestart)
                || (mayRestart && Restarts.of(field, null).areRare())
                || seriesOf(field).isPresent();
    }

    /** Returns the column that splits a long-format table into several series, if there is one. */
    Optional<Field> seriesOf(Field along) {
        if ((ColumnTraits.isIdentifier(along) && !Counters.isNamedAsOne(along))
                || (ColumnTraits.isOrdered(along, null)
                        && ColumnTraits.distinctCount(along) >= Math.min(table.rows(), 4000) * 0.9))
            return Optional.empty();
        return groupings(MOST_GROUPS)
                .filter(groups -> !groups.equals(along)
                        && 2 * groups.categoryNames().size() <= table.rows()
                        && (ColumnTraits.isOrdered(along, groups)
                                || ((mayRestart || Counters.isNamedAsOne(along)) && restartsAsSeries(along, groups))))
                .findFirst()
                .or(() -> Stream.concat(
                                Stream.ofNullable(color), free.stream().filter(field -> canNameRuns(field, along)))
                        .flatMap(field -> asRuns(field, along).stream())
                        .findFirst());
    }

    /** An epoch within which the batches start again is no run, and some measure has to remain. */
    private boolean canNameRuns(Field field, Field along) {
        return (Counters.isNamedAsOne(along) || along.type() == Field.Type.DATE || along.equals(x))
                && !field.equals(along)
                && !Counters.isNamedAsOne(field)
                && !Counters.restates(field, along)
                && (!ys.isEmpty() || measures(along).stream().anyMatch(other -> !other.equals(field)));
    }

    /**
     * Returns a column of numbers as categories, if it names runs as a seed does. The steps rise within each of its
     * values, and either the runs share their steps or it changes only where the steps start again.
     */
    Optional<Field> asRuns(Field field, Field along) {
        long count = ColumnTraits.distinctCount(field);
        if (field.type() != Field.Type.NUMBER || count < 2 || count > MOST_GROUPS || 2 * count > table.rows())
            return Optional.empty();
        Field runs = ColumnTraits.asCategories(field);
        Column steps = along.values();
        double[] last = new double[runs.categoryNames().size() + 1];
        Arrays.fill(last, Double.NaN);
        boolean changesOnlyAtRestarts = true;
        for (int row = 0; row < table.rows(); row++) {
            int run = ColumnTraits.groupOf(runs, row);
            if (steps.get(row) <= last[run]) return Optional.empty();
            last[run] = steps.get(row);
            if (row > 0 && run != ColumnTraits.groupOf(runs, row - 1))
                changesOnlyAtRestarts &= steps.get(row) <= steps.get(row - 1);
        }
        boolean shareSteps = 3L * Groups.distinct(steps).length <= 2L * table.rows();
        return runs.summary().getCount() == table.rows() && (changesOnlyAtRestarts || shareSteps)
                ? Optional.of(runs)
                : Optional.empty();
    }

    /** Series share their steps. Names that merely label the rows of one series do not. */
    private static boolean restartsAsSeries(Field along, Field groups) {
        Column steps = along.values();
        long rises = IntStream.range(1, steps.size())
                .filter(row -> steps.get(row) > steps.get(row - 1))
                .count();
        return 4 * rises < 3L * (steps.size() - 1) && Restarts.of(along, groups).areRare();
    }

    /** Returns one x and one y: as the flags say, as they are named, or the first that are free. */
    List<Field> plane() {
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

    /** Leaves out identifiers and further counters, if anything else remains. */
    List<Field> measures(@Nullable Field except) {
        List<Field> all = free.stream().filter(field -> !field.equals(except)).toList();
        if (all.isEmpty()) throw lacking("--y");
        List<Field> telling = all.stream()
                .filter(field ->
                        !ColumnTraits.isIdentifier(field) && !(except != null && Counters.restates(field, except)))
                .toList();
        return telling.isEmpty() ? all : telling;
    }

    Stream<Field> groupings(int most) {
        return table.fields().stream()
                .filter(field -> field.categoryNames().size() > 1
                        && field.categoryNames().size() <= most);
    }

    boolean namesSpace() {
        return Stream.of("x", "y", "z")
                .allMatch(name -> named(name).filter(free::contains).isPresent());
    }

    Optional<Field> named(String pattern) {
        return table.fields().stream()
                .filter(field -> field.name().matches("(?iu)" + pattern))
                .findFirst();
    }

    Field last(List<Field> fields, String flag) {
        if (fields.isEmpty()) throw lacking(flag);
        return fields.get(fields.size() - 1);
    }

    private IllegalArgumentException lacking(String flag) {
        return new IllegalArgumentException("No column of numbers is left for " + flag + ". " + listing());
    }

    String listing() {
        return "The columns are: "
                + table.fields().stream().map(Field::toString).collect(Collectors.joining(", ")) + ".";
    }
}
