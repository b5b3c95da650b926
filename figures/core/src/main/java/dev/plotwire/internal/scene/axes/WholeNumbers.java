package dev.plotwire.internal.scene.axes;

import dev.plotwire.geometry.Column;
import dev.plotwire.internal.algorithms.coordinates.FlatCoordinates;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.bars.SlottedPlot;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotInternals;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether the data along a direction are counts or years, between which a tick would mean nothing. */
final class WholeNumbers {
    /** A long column is judged by this many of its values, so that an append costs no scan. */
    private static final int JUDGED = 64;

    private WholeNumbers() {}

    /** Returns nothing if the plot has no values along that direction. */
    static Optional<Boolean> along(Plot<?> plot, int dimension) {
        return columnsOf(plot, dimension)
                .filter(column -> column.size() > 0)
                .map(WholeNumbers::isWhole)
                .reduce(Boolean::logicalAnd);
    }

    private static Stream<Column> columnsOf(Plot<?> plot, int dimension) {
        PlotInternals internals = PlotAccess.INTERNALS.of(plot);
        if (internals.bounds(FlatCoordinates.LINEAR).along(dimension).isEmpty()) return Stream.empty();
        // The sides of a bar or a box are no data.
        if (plot instanceof SlottedPlot<?> slotted && dimension == (slotted.horizontal.get() ? 1 : 0))
            return Stream.of(slotted.points.get().x());
        if (plot instanceof Recipe<?> recipe)
            return recipe.parts().stream().flatMap(part -> columnsOf(part, dimension));
        // Of a source, or of a plot that has been moved, the values are not at hand.
        boolean isKnown = internals.model().isEmpty()
                && !(plot instanceof DensityMap)
                && !(plot instanceof Lines line && line.source.get().isPresent());
        return isKnown ? internals.coordinateColumns(dimension).stream() : Stream.of(Column.of(0.5));
    }

    private static boolean isWhole(Column values) {
        int count = Math.min(JUDGED, values.size());
        // Neighbors are taken in pairs, since an even stride could meet only the whole values of an even grid.
        return IntStream.range(0, count)
                .map(i -> count == values.size()
                        ? i
                        : (int) ((long) (i / 2) * (values.size() - 2) / (count / 2 - 1)) + i % 2)
                .noneMatch(i -> Math.abs(values.get(i) % 1) > 0);
    }
}
