package dev.plotwire.scenes.internal;

import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.BOTTOM;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.LEFT;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.RIGHT;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.TOP;

import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.XPosition;
import dev.plotwire.blocks.YPosition;
import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.limits.internal.ScaledLimits;
import dev.plotwire.limits.internal.SteadyExtents;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.Scales;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** An {@link Axis}. Its tick labels, and so the room it needs, depend on each viewer's limits. */
record FlatAxisModel(
        AxisParts parts,
        RulerModel x,
        RulerModel y,
        List<Scale> scales,
        BlockNode.BoxEdge xEdge,
        BlockNode.BoxEdge yEdge,
        List<BlockNode.BoxEdge> spines,
        Aspect aspect,
        @Nullable Double limitAspect)
        implements AxisModel {

    static FlatAxisModel read(Axis axis, AxisParts parts, Ids ids, SteadyExtents steady) {
        var visible = Map.of(
                LEFT,
                axis.leftSpineVisible,
                RIGHT,
                axis.rightSpineVisible,
                BOTTOM,
                axis.bottomSpineVisible,
                TOP,
                axis.topSpineVisible);
        OptionalDouble limitAspect = axis.autoLimitAspect.get();
        return new FlatAxisModel(
                parts,
                CartesianRuler.read(axis, 0, ids, steady),
                CartesianRuler.read(axis, 1, ids, steady),
                List.of(axis.xScale.get(), axis.yScale.get()),
                axis.xAxisPosition.get() == XPosition.TOP ? TOP : BOTTOM,
                axis.yAxisPosition.get() == YPosition.RIGHT ? RIGHT : LEFT,
                visible.entrySet().stream()
                        .filter(spine -> spine.getValue().get())
                        .map(Map.Entry::getKey)
                        .sorted()
                        .toList(),
                axis.aspect.get(),
                limitAspect.isPresent() ? limitAspect.getAsDouble() : null);
    }

    @Override
    public List<Ruler> rulers() {
        return List.of(x.ruler, y.ruler);
    }

    @Override
    public List<Interval> visibleLimits(Rect box, Viewpoint viewpoint) {
        List<Interval> asked = AxisModel.super.visibleLimits(box, viewpoint);
        if (limitAspect == null) return asked;
        return ScaledLimits.withAspect(
                limitAspect,
                new Dimensions(box.width(), box.height()),
                x.ruler.scale(),
                asked.get(0),
                y.ruler.scale(),
                asked.get(1));
    }

    @Override
    public boolean needsSecondPass() {
        return limitAspect != null;
    }

    @Override
    public Needs needs(Viewpoint viewpoint, @Nullable Rect earlier) {
        List<Interval> limits = visibleLimits(earlier != null ? earlier : new Rect(0, 1, 0, 1), viewpoint);
        double xRoom = x.room(limits.get(0), true);
        double yRoom = y.room(limits.get(1), false);
        return Needs.filling(new Sides(
                yEdge == LEFT ? yRoom : 0,
                yEdge == RIGHT ? yRoom : 0,
                xEdge == BOTTOM ? xRoom : 0,
                (xEdge == TOP ? xRoom : 0) + parts.headingRoom()));
    }

    @Override
    public Rect drawnPart(Rect box, Viewpoint viewpoint) {
        if (aspect instanceof Aspect.Free) return box;
        double ratio = aspect instanceof Aspect.Ratio fixed
                ? fixed.widthPerHeight()
                : scaledSpan(x, viewpoint) / scaledSpan(y, viewpoint);
        double spareX = Math.max(0, box.width() - box.height() * ratio) / 2;
        double spareY = Math.max(0, box.height() - box.width() / ratio) / 2;
        return new Rect(box.left() + spareX, box.right() - spareX, box.bottom() + spareY, box.top() - spareY);
    }

    @Override
    public BlockNode at(Rect box, Viewpoint viewpoint) {
        List<Interval> limits = visibleLimits(box, viewpoint);
        return new BlockNode.FlatAxisNode(
                box, parts.body(), x.at(limits.get(0)), y.at(limits.get(1)), xEdge, yEdge, spines, limitAspect);
    }

    private static double scaledSpan(RulerModel model, Viewpoint viewpoint) {
        return Scales.forward(model.ruler.scale(), viewpoint.limitsOf(model.ruler))
                .span();
    }
}
