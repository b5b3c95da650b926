package dev.plotwire.primitives.internal;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Plane;
import dev.plotwire.geometry.Points;
import dev.plotwire.hatches.internal.AxisScales;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Meaning;
import dev.plotwire.hatches.internal.PlotWorkings;
import dev.plotwire.limits.internal.SteadyExtents;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Space;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Staging;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a plot has to know of its axis.
 *
 * @param meanings what x, y and z stand for across all plots of the axis
 * @param steady what widens automatic color ranges
 */
public record Stage(
        boolean isSolid, List<Meaning> meanings, AxisScales scales, List<Plane> clipPlanes, SteadyExtents steady) {
    /** Returns the stage as it is for one plot, which may bypass its scales or its depth. */
    public Stage seenBy(Plot<?> plot) {
        boolean onScreen = plot.xSpace.get() != Space.DATA && plot.ySpace.get() != Space.DATA;
        boolean scaled = !onScreen && Hatch.PLOT.open(plot).isScaled();
        return new Stage(
                isSolid && !onScreen,
                meanings,
                scaled ? scales : AxisScales.LINEAR,
                onScreen ? List.of() : clipPlanes,
                steady);
    }

    public Staging stagingOf(Plot<?> plot, boolean hasOwnPlanes) {
        Stage own = seenBy(plot);
        if ((own.isSolid || own.scales.isPolar())
                && (plot.xSpace.get() == Space.PIXEL || plot.ySpace.get() == Space.PIXEL)) {
            throw new IllegalArgumentException(plot.xSpace
                    + " and ySpace mix pixels with data units, which needs a flat axis. Use Space.RELATIVE here.");
        }
        PlotWorkings workings = Hatch.PLOT.open(plot);
        List<Plane> planes = hasOwnPlanes || !plot.clipPlanes.get().isEmpty() ? plot.clipPlanes.get() : own.clipPlanes;
        return new Staging(
                Wire.units(plot.xSpace.get()),
                Wire.units(plot.ySpace.get()),
                workings.isScaled(),
                workings.model()
                        .map(model -> IntStream.range(0, 12)
                                .mapToObj(i -> model.getRowColumn(i / 4, i % 4))
                                .toList())
                        .orElse(null),
                planes.stream()
                        .map(plane -> new Staging.ClipPlane(Wire.vec(plane.point()), Wire.vec(plane.normal())))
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
        return Hatch.MEANING.open(column).renumber(Wire.array(column), meanings.get(dimension));
    }
}
