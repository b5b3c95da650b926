package dev.plotwire.plots;

/** How a line turns a corner. */
public enum JoinStyle {
    /** A sharp corner, which is beveled if its inner angle is below 60°. */
    MITER,
    /** A corner cut off straight. */
    BEVEL,
    /** An arc around the point. */
    ROUND
}
