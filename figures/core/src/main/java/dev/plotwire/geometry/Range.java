package dev.plotwire.geometry;

import dev.plotwire.internal.model.LocalRanges;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;

/** Two ends, such as the limits of an axis. An end that is {@link #AUTO} follows the data. */
public record Range(double from, double to) {
    /** Stands for an end that follows the data. It is NaN. */
    public static final double AUTO = Double.NaN;

    /** Both ends follow the data. */
    public static final Range AUTOMATIC = new Range(AUTO, AUTO);

    /**
     * Returns the range between two times, as {@link Column#times} counts them. As the limits of an axis, those without
     * a zone are taken in the zone that the axis shows.
     */
    public static Range between(Temporal from, Temporal to) {
        var range = new Range(Times.seconds(from), Times.seconds(to));
        LocalRanges.mark(
                range, !from.isSupported(ChronoField.INSTANT_SECONDS), !to.isSupported(ChronoField.INSTANT_SECONDS));
        return range;
    }

    /** Returns this range with each automatic end taken from some data, if that leaves it wider than a point. */
    public Range within(Extremes data) {
        double start = Double.isNaN(from) ? data.min() : from;
        double end = Double.isNaN(to) ? data.max() : to;
        return start < end ? new Range(start, end) : this;
    }

    /**
     * Returns the places of the first and the last of some samples. Automatic ends count them from 0, to at least 1.
     */
    public Column over(int samples) {
        double first = Double.isNaN(from) ? (Double.isNaN(to) ? 0 : to - Math.max(1, samples - 1)) : from;
        return Column.of(first, Double.isNaN(to) ? first + Math.max(1, samples - 1) : to);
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
