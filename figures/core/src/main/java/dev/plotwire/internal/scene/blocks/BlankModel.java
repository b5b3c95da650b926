package dev.plotwire.internal.scene.blocks;

import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import org.jspecify.annotations.Nullable;

/** Keeps the place of a block that cannot be drawn. */
public record BlankModel() implements BlockModel {
    @Override
    public SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        return SizeRequest.filling(Sides.NONE);
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        return new PanelBuilder().node(box);
    }
}
