package dev.plotwire.scenes.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.hatches.internal.AxisScales;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Meaning;
import dev.plotwire.hatches.internal.PlotWorkings;
import dev.plotwire.limits.internal.SteadyExtents;
import dev.plotwire.primitives.internal.Stage;
import dev.plotwire.protocol.arrays.Extent;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the plots of an axis hold, without their looks. Linked axes read each other's. */
final class AxisData {
    private AxisData() {}

    static Extent extent(List<? extends AxisBlock<?>> axes, int dimension) {
        return axes.stream()
                .flatMap(axis -> workings(List.of(axis))
                        .map(plot -> plot.bounds(scalesOf(axis)).along(dimension)))
                .reduce(Extent.EMPTY, Extent::union);
    }

    static Meaning meaning(AxisBlock<?> axis, int dimension) {
        return workings(sharing(axis, dimension))
                .map(plot -> plot.meaning(dimension))
                .reduce(Meaning.Plain.NUMBERS, Meaning::and);
    }

    /** Returns the axes that share a direction's limits with this one, itself included. */
    static List<? extends AxisBlock<?>> sharing(AxisBlock<?> axis, int dimension) {
        if (axis instanceof Axis flat && dimension < 2) return dimension == 0 ? flat.linkedX() : flat.linkedY();
        return List.of(axis);
    }

    static Stage stageOf(AxisBlock<?> axis, SteadyExtents steady) {
        return new Stage(
                axis instanceof Axis3 || axis instanceof Scene3,
                IntStream.range(0, 3).mapToObj(d -> meaning(axis, d)).toList(),
                scalesOf(axis),
                axis.clipPlanes.get(),
                steady);
    }

    private static AxisScales scalesOf(AxisBlock<?> axis) {
        if (axis instanceof PolarAxis polar) return AxisScales.polar(polar.thetaAsX.get());
        return axis instanceof Axis flat
                ? AxisScales.flat(Hatch.SCALE.open(flat.xScale.get()), Hatch.SCALE.open(flat.yScale.get()))
                : AxisScales.LINEAR;
    }

    private static Stream<PlotWorkings> workings(List<? extends AxisBlock<?>> axes) {
        return axes.stream().flatMap(axis -> axis.plots().stream()).map(Hatch.PLOT::open);
    }
}
