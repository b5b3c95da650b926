package dev.plotwire.internal.scene.primitives;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Plane;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.coordinates.FlatCoordinates;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotInternals;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.RenderSettings;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a plot has to know of its axis.
 *
 * @param kinds what x, y and z stand for across all plots of the axis
 * @param bakeExtents what widens automatic color ranges
 */
public record PlotContext(
        List<ValueKind> kinds, CoordinateSystem coordinates, List<Plane> clipPlanes, BakeExtents bakeExtents) {
    boolean isSolid() {
        return coordinates.isSolid();
    }

    /** Returns the context as it is for one plot, which may bypass the axis's scales or its depth. */
    public PlotContext seenBy(Plot<?> plot) {
        if (plot.xSpace.get() != Space.DATA && plot.ySpace.get() != Space.DATA)
            return new PlotContext(kinds, FlatCoordinates.LINEAR, List.of(), bakeExtents);
        return isSolid() || PlotAccess.INTERNALS.of(plot).isScaled()
                ? this
                : new PlotContext(kinds, FlatCoordinates.LINEAR, clipPlanes, bakeExtents);
    }

    public RenderSettings renderSettingsOf(Plot<?> plot, boolean hasOwnPlanes) {
        PlotContext own = seenBy(plot);
        if (!own.coordinates.isRectangular()
                && (plot.xSpace.get() == Space.PIXEL || plot.ySpace.get() == Space.PIXEL)) {
            throw new IllegalArgumentException(plot.xSpace
                    + " and ySpace mix pixels with data units, which needs a flat axis. Use Space.RELATIVE here.");
        }
        PlotInternals internals = PlotAccess.INTERNALS.of(plot);
        List<Plane> planes = hasOwnPlanes || !plot.clipPlanes.get().isEmpty() ? plot.clipPlanes.get() : own.clipPlanes;
        return new RenderSettings(
                Wire.units(plot.xSpace.get()),
                Wire.units(plot.ySpace.get()),
                internals.isScaled(),
                internals
                        .model()
                        .map(model -> IntStream.range(0, 12)
                                .mapToObj(i -> model.getRowColumn(i / 4, i % 4))
                                .toList())
                        .orElse(null),
                planes.stream()
                        .map(plane -> new RenderSettings.ClipPlane(Wire.vec(plane.point()), Wire.vec(plane.normal())))
                        .toList(),
                plot.overdraw.get(),
                plot.transparency.get(),
                plot.depthShift.get());
    }

    /** Returns points with their categories numbered as the axis has them. */
    Coordinates place(Points points) {
        return new Coordinates(
                place(points.x(), 0), place(points.y(), 1), points.dimensions() == 3 ? place(points.z(), 2) : null);
    }

    ChunkedArray place(Column column, int dimension) {
        return GeometryAccess.KIND.of(column).renumber(Wire.array(column), kinds.get(dimension));
    }
}
