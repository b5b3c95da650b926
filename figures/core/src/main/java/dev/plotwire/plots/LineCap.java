package dev.plotwire.plots;

/** How a line ends. */
public enum LineCap {
    /** Cut off at the end point. */
    BUTT,
    /** Cut off half a width beyond the end point. */
    SQUARE,
    /** A half circle around the end point. */
    ROUND
}
