package dev.plotwire.export.internal.axes.kinds;

import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.box.BoxAxisPicture;
import dev.plotwire.export.internal.axes.flat.FlatAxisPicture;
import dev.plotwire.export.internal.axes.free.FreeScenePicture;
import dev.plotwire.export.internal.axes.polar.PolarAxisPicture;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;

/**
 * Chooses the picture for each kind of axis. Twin: {@code axisViews.ts}.
 *
 * @param camera the viewer's own, as the client's {@code cameraNumbers} gives it
 */
public record AxisPictures(Dimensions figure, Viewport viewport, List<Double> camera)
        implements BlockNode.AxisVisitor<AxisPicture> {
    @Override
    public AxisPicture flatAxis(BlockNode.FlatAxisNode node) {
        return FlatAxisPicture.of(node, viewport, Rect.of(figure));
    }

    @Override
    public AxisPicture polarAxis(BlockNode.PolarAxisNode node) {
        return new PolarAxisPicture(node, viewport, camera).picture(Rect.of(figure));
    }

    @Override
    public AxisPicture boxAxis(BlockNode.BoxAxisNode node) {
        return new BoxAxisPicture(node, viewport, camera).picture();
    }

    @Override
    public AxisPicture freeScene(BlockNode.FreeSceneNode node) {
        return FreeScenePicture.of(node, camera);
    }
}
