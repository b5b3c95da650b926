package dev.plotwire.plots.internal;

import dev.plotwire.geometry.Column;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.arrays.Bounds;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.joml.Matrix4dc;

/** What the scene builder needs of any plot. */
public interface PlotInternals {
    <R> R accept(PlotVisitor<R> visitor);

    /** Returns the room that the plot claims of automatic limits. */
    Bounds bounds(CoordinateSystem scales);

    /** Returns the columns that color the plot through its colormap. */
    List<Column> colorColumns();

    /** Returns the columns along x, y or z. */
    List<Column> coordinateColumns(int dimension);

    /** Returns what the plot's x, y or z stand for. */
    ValueKind kind(int dimension);

    /** Returns the plot's own model after that of the recipes around it, unless the two change nothing. */
    Optional<Matrix4dc> model();

    /** Returns whether the axis's scale or polar mapping applies to the plot. */
    boolean isScaled();

    /** Returns whether what a log scale cannot show of the plot is drawn to the axis's edge, as for an area. */
    boolean runsToEdge();

    /** Returns what a recipe has to say about its data. */
    List<String> warnings();

    /** Throws if the plot's data and attributes do not match. */
    void checkRules();

    /** Returns which element of a recipe an element of one of its parts is, or -1 for none. */
    int elementOf(Plot<?> part, int index);

    /** Returns a recipe's own tooltip for an element, if it has one. */
    Optional<IntFunction<String>> description();

    /** Returns whether a recipe's legend entry shows a part. */
    boolean showsInLegend(Plot<?> part);
}
