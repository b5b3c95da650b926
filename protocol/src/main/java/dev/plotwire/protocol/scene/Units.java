package dev.plotwire.protocol.scene;

/** What a position or a size counts in: the data's units, pixels, 0..1 or -1..1 across the axis. */
public enum Units {
    DATA,
    PIXEL,
    RELATIVE,
    CLIP
}
