package dev.plotwire.plots;

/** The part of an arrow that lies on its point. */
public enum ArrowAlign {
    /** The arrow starts at its point. */
    ORIGIN,
    /** The arrow's middle is at its point. */
    CENTER,
    /** The arrow's tip is at its point. */
    HEAD
}
