package dev.plotwire.geometry;

/** From a low to a high value, at each of some places. NaN in any of the three is a gap. */
public record Intervals(Column at, Column low, Column high) {
    /** No intervals. */
    public static final Intervals NONE = new Intervals(Column.of(), Column.of(), Column.of());

    /** Requires equally long columns. */
    public Intervals {
        if (at.size() != low.size() || at.size() != high.size())
            throw new IllegalArgumentException("There are " + at.size() + " places, " + low.size() + " low and "
                    + high.size() + " high values. Pass one of each per interval.");
    }

    /** Copies equally long arrays. */
    public static Intervals of(double[] at, double[] low, double[] high) {
        return new Intervals(Column.of(at), Column.of(low), Column.of(high));
    }

    /** Returns the number of intervals. */
    public int size() {
        return at.size();
    }
}
