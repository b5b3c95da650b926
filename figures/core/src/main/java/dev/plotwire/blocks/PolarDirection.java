package dev.plotwire.blocks;

/** The way in which a polar axis's angle grows. */
public enum PolarDirection {
    /** As in mathematics. */
    COUNTERCLOCKWISE,

    /** As on a compass. */
    CLOCKWISE
}
