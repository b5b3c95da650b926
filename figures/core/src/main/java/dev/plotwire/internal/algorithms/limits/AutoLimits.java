package dev.plotwire.internal.algorithms.limits;

import dev.plotwire.geometry.Range;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;

/** The limits of one direction of a Cartesian axis. They are always finite, rising, and wide enough to draw. */
public final class AutoLimits {
    /** Leaves room to subtract and to add margins without overflow. */
    private static final double MOST = 2e307;

    private static final double LEAST_SPAN = 1e-300;
    /** A few thousand doubles: enough to tell pixels apart. */
    private static final double LEAST_RELATIVE_SPAN = 1e-12;

    private AutoLimits() {}

    /**
     * Works out the limits.
     *
     * @param whileEmpty the automatic limits if there are no data
     */
    public static Interval of(Range requested, Extent data, double margin, Interval whileEmpty) {
        Interval automatic = data.isEmpty() ? whileEmpty : around(data.min(), data.max(), margin);
        return overridden(automatic, requested);
    }

    /** Puts the ends that were asked for in the place of the automatic ones, which give way if they would cross. */
    public static Interval overridden(Interval automatic, Range requested) {
        return overridden(automatic, requested.from(), requested.to());
    }

    static Interval overridden(Interval automatic, double from, double to) {
        double low = Double.isNaN(from) ? automatic.low() : from;
        double high = Double.isNaN(to) ? automatic.high() : to;
        if (low >= high && Double.isNaN(to)) high = low + automatic.span();
        if (low >= high && Double.isNaN(from)) low = high - automatic.span();
        return drawable(Math.min(low, high), Math.max(low, high));
    }

    /** Returns the nearest limits that can be drawn. */
    public static Interval drawable(double low, double high) {
        double from = Math.max(-MOST, Math.min(MOST, low));
        double to = Math.max(-MOST, Math.min(MOST, high));
        double least = Math.max(LEAST_SPAN, LEAST_RELATIVE_SPAN * Math.max(Math.abs(from), Math.abs(to)));
        if (to - from >= least) return new Interval(from, to);
        double middle = from / 2 + to / 2;
        return new Interval(middle - least / 2, middle + least / 2);
    }

    /** Values that differ only by rounding, as 0.1 + 0.2 and 0.3 do, count as one. */
    public static boolean isSpread(double min, double max) {
        return max - min > Math.max(Double.MIN_NORMAL, 8 * Math.ulp(Math.max(Math.abs(min), Math.abs(max))));
    }

    static Interval around(double min, double max, double margin) {
        double room = isSpread(min, max) ? margin * max - margin * min : min == 0 ? 1 : Math.abs(min);
        return drawable(min - room, max + room);
    }
}
