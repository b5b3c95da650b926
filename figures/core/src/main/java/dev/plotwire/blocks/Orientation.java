package dev.plotwire.blocks;

/** The direction in which a legend or a colorbar runs. */
public enum Orientation {
    /** Up and down the figure. */
    VERTICAL,

    /** From left to right. */
    HORIZONTAL
}
