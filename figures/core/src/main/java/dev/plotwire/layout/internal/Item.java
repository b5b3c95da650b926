package dev.plotwire.layout.internal;

import dev.plotwire.protocol.scene.Rect;

/** All that the engine knows of a block. */
public interface Item {
    TrackRequest demand(Dimension dimension);

    /** Takes its place. */
    void settle(Rect offered);

    /** Returns where the main box lies in the room that was offered. */
    default Rect mainBox(Rect offered) {
        return Dimension.rect(
                demand(Dimension.ACROSS).place(Dimension.ACROSS.of(offered)),
                demand(Dimension.DOWN).place(Dimension.DOWN.of(offered)));
    }
}
