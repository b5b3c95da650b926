package dev.plotwire.layout;

/** The rows or columns from {@code first} to {@code last}, both included. Indices lie within ±10,000. */
public record Span(int first, int last) {
    static final int MOST_INDEX = 10_000;

    /** Checks the indices. */
    public Span {
        if (first > last)
            throw new IllegalArgumentException(
                    "The span " + first + ".." + last + " runs backward. Pass the smaller index first.");
        if (first < -MOST_INDEX || last > MOST_INDEX) {
            throw new IllegalArgumentException("The grid index " + (last > MOST_INDEX ? last : first)
                    + " is out of range. Indices lie within ±10,000.");
        }
    }

    /** Returns one row or column. */
    public static Span of(int index) {
        return new Span(index, index);
    }

    /** Returns the rows or columns from {@code first} to {@code last}, both included. */
    public static Span of(int first, int last) {
        return new Span(first, last);
    }

    /** Returns the number of rows or columns. */
    public int count() {
        return last - first + 1;
    }

    boolean contains(Span other) {
        return first <= other.first && other.last <= last;
    }

    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + ".." + last;
    }
}
