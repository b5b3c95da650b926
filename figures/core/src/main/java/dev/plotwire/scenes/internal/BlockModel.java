package dev.plotwire.scenes.internal;

import dev.plotwire.layout.internal.Needs;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;

/** A block with all its attributes read, which lacks only a place. */
interface BlockModel {
    Needs needs(Viewpoint viewpoint);

    BlockNode at(Rect box);

    default List<Layer> layers() {
        return List.of();
    }
}
