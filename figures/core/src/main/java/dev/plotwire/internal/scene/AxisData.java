package dev.plotwire.internal.scene;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.internal.scene.primitives.PlotContext;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotInternals;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.scales.internal.ScaleAccess;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the plots of an axis hold, without their looks. Linked axes read each other's. */
final class AxisData {
    private AxisData() {}

    static Extent extent(List<? extends AxisBlock<?>> axes, int dimension) {
        return axes.stream()
                .flatMap(axis -> internals(List.of(axis))
                        .map(plot -> plot.bounds(scalesOf(axis)).along(dimension)))
                .reduce(Extent.EMPTY, Extent::union);
    }

    static ValueKind kind(AxisBlock<?> axis, int dimension) {
        return internals(sharing(axis, dimension))
                .map(plot -> plot.kind(dimension))
                .reduce(ValueKind.Plain.NUMBERS, ValueKind::and);
    }

    /** Returns the axes that share a direction's limits with this one, itself included. */
    static List<? extends AxisBlock<?>> sharing(AxisBlock<?> axis, int dimension) {
        if (axis instanceof Axis flat && dimension < 2) return dimension == 0 ? flat.linkedX() : flat.linkedY();
        return List.of(axis);
    }

    static PlotContext contextOf(AxisBlock<?> axis, BakeExtents bakeExtents) {
        return new PlotContext(
                axis instanceof Axis3 || axis instanceof Scene3,
                IntStream.range(0, 3).mapToObj(d -> kind(axis, d)).toList(),
                scalesOf(axis),
                axis.clipPlanes.get(),
                bakeExtents);
    }

    private static CoordinateSystem scalesOf(AxisBlock<?> axis) {
        if (axis instanceof PolarAxis polar) return CoordinateSystem.polar(polar.thetaAsX.get());
        return axis instanceof Axis flat
                ? CoordinateSystem.flat(ScaleAccess.RULE.of(flat.xScale.get()), ScaleAccess.RULE.of(flat.yScale.get()))
                : CoordinateSystem.LINEAR;
    }

    private static Stream<PlotInternals> internals(List<? extends AxisBlock<?>> axes) {
        return axes.stream().flatMap(axis -> axis.plots().stream()).map(PlotAccess.INTERNALS::of);
    }
}
