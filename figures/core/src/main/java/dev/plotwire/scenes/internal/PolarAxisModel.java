package dev.plotwire.scenes.internal;

import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.PolarDirection;
import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.limits.internal.PolarLimits;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.text.internal.TextMetrics;
import java.util.List;

/** Reads a {@link PolarAxis}. */
final class PolarAxisModel {
    private static final double TICK_LABEL_PAD = 4;

    private PolarAxisModel() {}

    static BlockModel of(PolarAxis axis, AxisParts parts) {
        var request = new PolarLimits.Request(
                axis.thetaLimits.get(),
                axis.rLimits.get(),
                axis.rFromOrigin.get(),
                axis.radiusAtOrigin.get(),
                axis.clipR.get(),
                axis.autoLimitMargin.get());
        PolarLimits limits = PolarLimits.of(request, parts.bounds.x(), parts.bounds.y());
        BlockNode.AxisBody body =
                parts.body(axis.thetaLimits, axis.rLimits, axis.radiusAtOrigin, axis.theta0, axis.direction);
        var unnamed = new Caption(List.of(), parts.text(0, false), 0);
        var theta = new Ruler(
                limits.theta(),
                false,
                new TickFinder.AngularFinder(),
                null,
                parts.tickLabels(axis.thetaTickLabelsVisible, TICK_LABEL_PAD),
                parts.grid(axis.thetaGridVisible),
                unnamed);
        var r = new Ruler(
                limits.r(),
                false,
                new TickFinder.LinearFinder(4),
                null,
                parts.tickLabels(axis.rTickLabelsVisible, TICK_LABEL_PAD),
                parts.grid(axis.rGridVisible),
                unnamed);
        int direction = axis.direction.get() == PolarDirection.CLOCKWISE ? -1 : 1;
        var mapping =
                new BlockNode.PolarMapping(limits.radiusAtOrigin(), axis.theta0.get(), direction, request.clipR());
        return new SteadyModel(
                Needs.filling(new Sides(0, 0, 0, TextMetrics.room(body.title()))),
                box -> new BlockNode.PolarAxisNode(box, body, theta, r, mapping),
                parts.layers);
    }
}
