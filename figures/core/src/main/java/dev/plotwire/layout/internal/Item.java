package dev.plotwire.layout.internal;

import dev.plotwire.protocol.scene.Rect;

/** A block as the layout engine sees it. */
public interface Item {
    TrackRequest demand(Dimension dimension);

    /** Places the item in the room that its grid offers. */
    void settle(Rect offered);

    /** Returns where the main box lies in the room that was offered. */
    default Rect mainBox(Rect offered) {
        return Dimension.rect(
                demand(Dimension.ACROSS).place(Dimension.ACROSS.of(offered)),
                demand(Dimension.DOWN).place(Dimension.DOWN.of(offered)));
    }
}
