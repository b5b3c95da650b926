package dev.plotwire.protocol.scene;

/** The unit of a position or a size: data units, pixels, or 0..1 or -1..1 across the axis. */
public enum Units {
    DATA,
    PIXEL,
    RELATIVE,
    CLIP
}
