package dev.plotwire.scenes.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.text.internal.TextMetrics;
import java.util.List;

/** An {@link Axis}. Its tick labels, and so the room it needs, depend on each viewer's limits. */
final class FlatAxisModel implements BlockModel {
    private static final Interval WHILE_EMPTY = new Interval(0, 10);

    private final String id;
    private final List<Layer> layers;
    private final BlockNode.AxisBody body;
    private final Ruler x;
    private final Ruler y;
    private final RulerRoom below;
    private final RulerRoom beside;

    FlatAxisModel(String id, Axis axis, AxisParts parts) {
        this.id = id;
        layers = parts.layers;
        body = parts.body(axis.xLimits, axis.yLimits);
        x = CartesianDirection.x(axis)
                .ruler(parts, parts.bounds.x(), WHILE_EMPTY, new CartesianDirection.Spacing(5, 2, 3));
        y = CartesianDirection.y(axis)
                .ruler(parts, parts.bounds.y(), WHILE_EMPTY, new CartesianDirection.Spacing(5, 4, 5));
        below = new RulerRoom(x, Dimensions::height);
        beside = new RulerRoom(y, Dimensions::width);
    }

    @Override
    public Needs needs(Viewpoint viewpoint) {
        return Needs.filling(new Sides(
                beside.at(viewpoint.limitsOf(id, body.viewKey(), 1, y.limits())),
                0,
                below.at(viewpoint.limitsOf(id, body.viewKey(), 0, x.limits())),
                TextMetrics.room(body.title())));
    }

    @Override
    public BlockNode at(Rect box) {
        return new BlockNode.FlatAxisNode(box, body, x, y);
    }

    @Override
    public List<Layer> layers() {
        return layers;
    }
}
