package dev.plotwire.blocks;

/** The edge of an axis that has the x ticks. */
public enum XPosition {
    /** Below the data. */
    BOTTOM,

    /** Above the data. */
    TOP
}
