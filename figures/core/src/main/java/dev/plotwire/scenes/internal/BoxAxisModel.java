package dev.plotwire.scenes.internal;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.text.internal.TextMetrics;

/** Reads an {@link Axis3}. Its labels move as it turns, so the client fits them inside the box. */
final class BoxAxisModel {
    private static final Interval WHILE_EMPTY = new Interval(0, 1);
    private static final CartesianDirection.Spacing SPACING = new CartesianDirection.Spacing(6, 4, 6);

    private BoxAxisModel() {}

    static BlockModel of(Axis3 axis, AxisParts parts) {
        BlockNode.AxisBody body = parts.body(axis.xLimits, axis.yLimits, axis.zLimits, axis.azimuth, axis.elevation);
        Ruler x = CartesianDirection.x(axis).ruler(parts, parts.bounds.x(), WHILE_EMPTY, SPACING);
        Ruler y = CartesianDirection.y(axis).ruler(parts, parts.bounds.y(), WHILE_EMPTY, SPACING);
        Ruler z = CartesianDirection.z(axis).ruler(parts, parts.bounds.z(), WHILE_EMPTY, SPACING);
        double azimuth = axis.azimuth.get();
        double elevation = axis.elevation.get();
        double perspectiveness = axis.perspectiveness.get();
        Vec3 aspect =
                axis.aspect.get() instanceof Aspect3.Ratios sides ? new Vec3(sides.x(), sides.y(), sides.z()) : null;
        return new SteadyModel(
                Needs.filling(new Sides(0, 0, 0, TextMetrics.room(body.title()))),
                box -> new BlockNode.BoxAxisNode(box, body, x, y, z, azimuth, elevation, perspectiveness, aspect),
                parts.layers);
    }
}
