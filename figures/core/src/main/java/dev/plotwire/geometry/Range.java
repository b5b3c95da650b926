package dev.plotwire.geometry;

import java.time.temporal.Temporal;

/** Two ends, such as the limits of an axis. An end that is {@link #AUTO} follows the data. */
public record Range(double from, double to) {
    /** Stands for an end that follows the data. It is NaN. */
    public static final double AUTO = Double.NaN;

    /** Both ends follow the data. */
    public static final Range AUTOMATIC = new Range(AUTO, AUTO);

    /** Returns the range between two times, as {@link Column#times} counts them. */
    public static Range between(Temporal from, Temporal to) {
        return new Range(Times.seconds(from), Times.seconds(to));
    }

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
