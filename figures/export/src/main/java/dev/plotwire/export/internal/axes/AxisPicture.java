package dev.plotwire.export.internal.axes;

import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.BlockNode.BoxAxisNode;
import dev.plotwire.protocol.scene.BlockNode.FlatAxisNode;
import dev.plotwire.protocol.scene.BlockNode.FreeSceneNode;
import dev.plotwire.protocol.scene.BlockNode.PolarAxisNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An axis as one viewer sees it. Twins: the {@code compose} of each of the client's axis views.
 *
 * @param rulers those of a flat or a polar axis, in the order of its points' coordinates
 * @param sector what its plots are cut to
 * @param angular which coordinate is an angle, or -1
 */
public record AxisPicture(
        Projection projection,
        Decoration decoration,
        List<RulerState> rulers,
        @Nullable Sector sector,
        int angular) {

    /** Takes the camera as the client's {@code cameraNumbers} gives it. */
    public static AxisPicture of(BlockNode node, Dimensions figure, Viewport viewport, List<Double> camera) {
        var whole = Rect.of(figure);
        if (node instanceof FlatAxisNode flat) return FlatDecoration.picture(flat, viewport, whole);
        if (node instanceof PolarAxisNode polar) return new PolarDecoration(polar, viewport, camera).picture(whole);
        return node instanceof BoxAxisNode box
                ? new BoxDecoration(box, viewport, camera).picture()
                : FreeCamera.picture((FreeSceneNode) node, camera);
    }
}
