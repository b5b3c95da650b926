package dev.plotwire.blocks;

/** The edge of an axis that has the y ticks. */
public enum YPosition {
    /** Left of the data. */
    LEFT,

    /** Right of the data. */
    RIGHT
}
