package dev.plotwire.colors;

/** What a texture shows beyond 0..1. */
public enum Wrap {
    /** Its edge, drawn out. */
    CLAMP,
    /** Further copies. */
    REPEAT,
    /** Further copies, every second one flipped. */
    MIRRORED_REPEAT
}
