package dev.plotwire.plots.series;

/** Where {@link Stairs} change from one value to the next. */
public enum Step {
    /** A value holds up to its x. */
    PRE,
    /** A value holds from its x on. */
    POST,
    /** Halfway between two x. */
    CENTER
}
