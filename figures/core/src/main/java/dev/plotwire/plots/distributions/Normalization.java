package dev.plotwire.plots.distributions;

/** What the height of a histogram's bar is. */
public enum Normalization {
    /** The count, or the sum of weights. */
    NONE,
    /** That, per unit of the bin's width. */
    DENSITY,
    /** The share of the total, so that the heights add up to 1. */
    PROBABILITY,
    /** The share per unit of width, so that the area is 1. */
    PDF
}
