package dev.plotwire.sources;

/** What is made of the points in one pixel. All but a count skip a point whose value is NaN or infinite. */
public enum Aggregate {
    /** Their number. */
    COUNT,
    /** The mean of their values. */
    MEAN,
    /** The greatest of their values. */
    MAXIMUM,
    /**
     * Their number in each category. It is drawn as a mix of the categories' colors, the more opaque the more points
     * there are.
     */
    CATEGORIES
}
