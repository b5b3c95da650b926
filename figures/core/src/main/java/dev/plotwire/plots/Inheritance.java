package dev.plotwire.plots;

/** What a plot takes over from the axis and the recipe that it is in. */
public enum Inheritance {
    /** The axis's scale, and the recipe's model if both are in the same space. */
    AUTOMATIC,
    /** The axis's scale and the recipe's model. */
    BOTH,
    /** The axis's scale alone. */
    SCALE,
    /**
     * The recipe's model alone. Positions count as scaled already: as exponents on a log axis, as x and y on a polar
     * one.
     */
    MODEL,
    /** Neither. */
    NONE
}
