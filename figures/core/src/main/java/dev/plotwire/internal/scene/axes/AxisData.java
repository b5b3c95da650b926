package dev.plotwire.internal.scene.axes;

import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.internal.scene.blocks.RulerBuilder;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotInternals;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.ticks.internal.TimeTicks;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the plots of an axis hold along one direction.
 *
 * @param isWhole whether all values are whole numbers; empty if there are none
 */
public record AxisData(Extent extent, ValueKind kind, Optional<Boolean> isWhole) {
    private static final AxisData NONE = new AxisData(Extent.EMPTY, ValueKind.Plain.NUMBERS, Optional.empty());

    /** Returns the data along x, y and z. Every caller must pass the axis's own coordinate system. */
    public static List<AxisData> of(AxisBlock<?> axis, Supplier<CoordinateSystem> coordinates) {
        return Tree.of(axis)
                .fold(
                        "data",
                        held -> held instanceof Plot<?> plot ? ofPlot(plot, coordinates.get()) : each(d -> NONE),
                        all -> each(d -> merge(all.stream().map(data -> data.get(d)))));
    }

    public static AxisData merge(Stream<AxisData> parts) {
        return parts.reduce(NONE, AxisData::and);
    }

    private AxisData and(AxisData other) {
        Optional<Boolean> whole = isWhole.orElse(true) ? other.isWhole.or(() -> isWhole) : isWhole;
        return new AxisData(extent.union(other.extent), kind.and(other.kind), whole);
    }

    /** Returns the finder that names the times or the categories. A zone takes the place of the data's. */
    TickFinder namer(Optional<ZoneId> zone) {
        if (kind instanceof ValueKind.Categories categories) return RulerBuilder.naming(categories.names());
        return kind instanceof ValueKind.Times times
                ? TimeTicks.finderFor(zone.orElse(times.zone()))
                : new TickFinder.AutomaticFinder();
    }

    private static List<AxisData> ofPlot(Plot<?> plot, CoordinateSystem coordinates) {
        PlotInternals internals = PlotAccess.INTERNALS.of(plot);
        Bounds bounds = internals.bounds(coordinates);
        return each(d -> new AxisData(bounds.along(d), internals.kind(d), WholeNumbers.along(plot, d)));
    }

    private static List<AxisData> each(IntFunction<AxisData> along) {
        return IntStream.range(0, 3).mapToObj(along).toList();
    }
}
