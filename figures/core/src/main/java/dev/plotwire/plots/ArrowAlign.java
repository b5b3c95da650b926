package dev.plotwire.plots;

/** The part of an arrow that lies on its point. */
public enum ArrowAlign {
    /** The arrow starts at its point. */
    ORIGIN,
    /** The arrow's middle is at its point. */
    CENTER,
    /** The arrow's tip is at its point. */
    HEAD;

    /** Returns how much of an arrow lies before its point: 0, 0.5 or 1. */
    public double fraction() {
        return this == ORIGIN ? 0 : this == CENTER ? 0.5 : 1;
    }
}
