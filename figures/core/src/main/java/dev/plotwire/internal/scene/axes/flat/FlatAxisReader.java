package dev.plotwire.internal.scene.axes.flat;

import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.BOTTOM;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.LEFT;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.RIGHT;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.TOP;

import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Gesture;
import dev.plotwire.blocks.XPosition;
import dev.plotwire.blocks.YPosition;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.coordinates.FlatCoordinates;
import dev.plotwire.internal.algorithms.limits.Overhangs;
import dev.plotwire.internal.scene.axes.AxisData;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.axes.AxisParts;
import dev.plotwire.internal.scene.axes.AxisReader;
import dev.plotwire.internal.scene.axes.CartesianRuler;
import dev.plotwire.internal.scene.blocks.RulerBuilder;
import dev.plotwire.internal.scene.blocks.RulerModel;
import dev.plotwire.protocol.scene.BlockNode.BoxEdge;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.signals.Signal;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an {@link Axis}, with the limits that it shares with linked ones. */
public final class FlatAxisReader {
    private FlatAxisReader() {}

    public static AxisModel read(Axis axis, AxisReader reader) {
        List<CartesianRuler.Group> groups = List.of(groupOf(axis, 0), groupOf(axis, 1));
        AxisParts parts = reader.read(
                coordinatesOf(axis),
                List.of(groups.get(0).data(), groups.get(1).data(), dataOf(axis).get(2)),
                new AxisReader.Features(AxisReader.TITLE_GAP, axis.boxZoomGesture.get(), Gesture.OFF, List.of(), null));
        OptionalDouble limitAspect = axis.autoLimitAspect.get();
        return new FlatAxisModel(
                parts,
                ruler(axis, 0, groups.get(0), reader),
                ruler(axis, 1, groups.get(1), reader),
                List.of(axis.xScale.get(), axis.yScale.get()),
                axis.xAxisPosition.get() == XPosition.TOP ? TOP : BOTTOM,
                axis.yAxisPosition.get() == YPosition.RIGHT ? RIGHT : LEFT,
                spinesOf(axis),
                axis.aspect.get(),
                limitAspect.isPresent() ? limitAspect.getAsDouble() : null,
                IntStream.range(0, 2)
                        .mapToObj(d -> {
                            CartesianRuler own = CartesianRuler.of(axis, d);
                            // Where the user has asked for no margin, markers and texts get none either.
                            boolean isTight = own.margin().get() == 0 && own.hasOwnMargin();
                            Overhangs room = isTight
                                    ? Overhangs.NONE
                                    : parts.layers().overhangs.get(d);
                            return new FlatAxisModel.Widening(
                                    groups.get(d).limits().get(), room);
                        })
                        .toList(),
                groups.stream()
                        .flatMap(group -> group.members().stream())
                        .map(reader.ids::of)
                        .toList());
    }

    private static List<BoxEdge> spinesOf(Axis axis) {
        return Stream.of(BoxEdge.values())
                .filter(edge -> switch (edge) {
                    case LEFT -> axis.leftSpineVisible.get();
                    case RIGHT -> axis.rightSpineVisible.get();
                    case BOTTOM -> axis.bottomSpineVisible.get();
                    case TOP -> axis.topSpineVisible.get();
                })
                .toList();
    }

    private static RulerModel ruler(Axis axis, int dimension, CartesianRuler.Group group, AxisReader reader) {
        boolean isX = dimension == 0;
        CartesianRuler own = CartesianRuler.of(axis, dimension);
        RulerBuilder ruler = own.decorated(
                        axis.tickAlign.get(),
                        isX ? 2 : 4,
                        (isX ? axis.xTickLabelRotation : axis.yTickLabelRotation).get(),
                        isX ? 3 : 5)
                .minor(
                        (isX ? axis.xMinorTicks : axis.yMinorTicks).get(),
                        (isX ? axis.xMinorTicksVisible : axis.yMinorTicksVisible).get(),
                        (isX ? axis.xMinorGridVisible : axis.yMinorGridVisible).get(),
                        axis.gridColor.get());
        return own.read(ruler, isX ? axis.xScale : axis.yScale, group, new Interval(0, 10), reader);
    }

    /** A group is worked out once, by its first axis. */
    private static CartesianRuler.Group groupOf(Axis axis, int dimension) {
        Axis first = linkedTo(axis, dimension).get(0);
        return Tree.of(first)
                .cached(
                        "group" + dimension,
                        () -> Signal.computed(() -> {
                            List<Axis> members = linkedTo(first, dimension);
                            return new CartesianRuler.Group(
                                    members,
                                    AxisData.merge(members.stream()
                                            .map(member -> dataOf(member).get(dimension))),
                                    members.stream()
                                            .map(member -> dimension == 0 ? member.xLimits : member.yLimits)
                                            .max(Comparator.comparing(Tree.STAMP::of))
                                            .orElseThrow());
                        }));
    }

    private static List<Axis> linkedTo(Axis axis, int dimension) {
        return Tree.of(axis)
                .cached("linked" + dimension, () -> Signal.computed(dimension == 0 ? axis::linkedX : axis::linkedY));
    }

    private static List<AxisData> dataOf(Axis axis) {
        return AxisData.of(axis, () -> coordinatesOf(axis));
    }

    private static CoordinateSystem coordinatesOf(Axis axis) {
        return new FlatCoordinates(ScaleAccess.RULE.of(axis.xScale.get()), ScaleAccess.RULE.of(axis.yScale.get()));
    }
}
