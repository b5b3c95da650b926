package dev.plotwire.cli.pictures.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The specification of a table's chart, by column names. While it stays equal, new rows go into the same plots.
 *
 * @param x absent for the number of the row
 * @param panels the y columns of each axis; for a matrix, its columns
 * @param color a column of numbers, or of the categories in {@code groups}
 * @param components the arrows' u, v and any w
 * @param isMatrix whether a heatmap or a surface takes the table as it stands, and not its x, y and z
 * @param dotted the y columns with no two values in a row, of which a line would show nothing
 * @param groupsByAxis the groups of each axis, if the one y column holds measures of unlike size; otherwise empty
 */
record Chart(
        PlotFlags.Kind kind,
        @Nullable String x,
        List<List<String>> panels,
        @Nullable String z,
        @Nullable String color,
        List<String> groups,
        List<String> components,
        boolean isMatrix,
        List<String> dotted,
        List<List<String>> groupsByAxis) {
    /** The group of the rows that have no category. */
    static final String NO_GROUP = "(missing)";

    /** Returns a chart that has no groups, no arrows and no dotted columns. */
    static Chart plain(
            PlotFlags.Kind kind, @Nullable String x, List<String> ys, @Nullable String color, boolean isMatrix) {
        return new Chart(kind, x, List.of(ys), null, color, List.of(), List.of(), isMatrix, List.of(), List.of());
    }

    Chart withGroups(List<String> others) {
        return new Chart(kind, x, panels, z, color, others, components, isMatrix, dotted, groupsByAxis);
    }

    Chart withGroupsByAxis(List<List<String>> axes) {
        return new Chart(kind, x, panels, z, color, groups, components, isMatrix, dotted, axes);
    }

    /** Returns the y columns of all axes. */
    Stream<String> ys() {
        return panels.stream().flatMap(List::stream);
    }

    String y() {
        return panels.get(0).get(0);
    }
}
