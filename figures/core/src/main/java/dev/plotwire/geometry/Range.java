package dev.plotwire.geometry;

/** Two ends, such as the limits of an axis. An end that is {@link #AUTO} follows the data. */
public record Range(double from, double to) {
    /** Stands for an end that follows the data. It is NaN. */
    public static final double AUTO = Double.NaN;

    /** Both ends follow the data. */
    public static final Range AUTOMATIC = new Range(AUTO, AUTO);

    /** Checks that the ends differ and that neither is infinite. */
    public Range {
        if (Double.isInfinite(from) || Double.isInfinite(to)) {
            throw new IllegalArgumentException("The range " + from + " to " + to
                    + " is infinite. Pass Range.AUTO for an end that follows the data.");
        }
        if (from == to)
            throw new IllegalArgumentException("Both ends of the range are " + from + ". Pass two different values.");
    }
}
