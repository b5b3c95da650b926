package dev.plotwire.plots;

/** What a plot's positions, or its markers' sizes, count in. */
public enum Space {
    /** The axis's own units. Only these count for automatic limits. */
    DATA,
    /** Pixels, from the axis's lower left corner. */
    PIXEL,
    /** 0 to 1 across the axis. */
    RELATIVE,
    /** -1 to 1 across the axis. */
    CLIP
}
