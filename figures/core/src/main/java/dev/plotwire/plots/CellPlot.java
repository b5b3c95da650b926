package dev.plotwire.plots;

import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.coordinates.CellEdges;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.coordinates.FlatCoordinates;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.protocol.arrays.Extent;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** What {@link Heatmap} and {@link Image} share. Their elements are their cells, row by row. */
public abstract class CellPlot<S> extends ColorMappedPlot<S> {
    /** Whether colors are blended between the cells' centers. Default: false for a heatmap, true for an image. */
    public final ValueAttr<S, Boolean> interpolate = value("interpolate", this instanceof Image);

    static {
        PlotAccess.CELLS.install(
                plot -> new PlotAccess.CellParts(plot.texture(), List.of(plot.along(0), plot.along(1))));
    }

    CellPlot() {}

    @Override
    public final boolean fillsAxis() {
        return true;
    }

    abstract Sampler texture();

    /** Returns the centers or the edges along x or y, from column or row 0 on. */
    abstract Column along(int dimension);

    @Override
    final List<Coloring> colorings() {
        return List.of(texture());
    }

    @Override
    final Stream<Column> coordinates(int dimension) {
        return dimension < 2 ? Stream.of(along(dimension)) : Stream.empty();
    }

    @Override
    final Points positions() {
        Bounds bounds = measure(FlatCoordinates.LINEAR);
        return Points.grid(
                Column.of(bounds.x().min(), bounds.x().max()),
                Column.of(bounds.y().min(), bounds.y().max()));
    }

    @Override
    final Bounds measure(CoordinateSystem scales) {
        internals.checkRules();
        if (texture().rows() == 0 || texture().columns() == 0) return Bounds.EMPTY;
        IntFunction<Extent> extent = d -> {
            int count = d == 0 ? texture().columns() : texture().rows();
            return CellEdges.roomFor(
                    CellEdges.of(GeometryAccess.VALUES.of(along(d)), count, scales, d)
                            .edges(),
                    scales.scale(d));
        };
        return new Bounds(extent.apply(0), extent.apply(1), Extent.of(0, 1, i -> 0));
    }

    @Override
    final <R> R accept(PlotVisitor<R> visitor) {
        return visitor.cells(this);
    }
}
