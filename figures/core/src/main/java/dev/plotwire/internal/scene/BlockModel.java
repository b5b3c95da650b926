package dev.plotwire.internal.scene;

import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import org.jspecify.annotations.Nullable;

/** A block with all its attributes read, which lacks only a place. */
interface BlockModel {
    /** Takes the box from an earlier pass of this layout, for a block whose labels depend on its size. */
    SizeRequest needs(Viewport viewport, @Nullable Rect earlier);

    BlockNode at(Rect box, Viewport viewport);

    default boolean needsSecondPass() {
        return false;
    }

    /** Returns the part of its main box that the block really takes. */
    default Rect drawnPart(Rect box, Viewport viewport) {
        return box;
    }
}
