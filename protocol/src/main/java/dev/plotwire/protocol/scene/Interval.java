package dev.plotwire.protocol.scene;

/** The numbers from {@code low} to {@code high}. */
public record Interval(double low, double high) {
    /** Returns the rising interval between two ends. */
    public static Interval between(double one, double other) {
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    public double middle() {
        return low / 2 + high / 2;
    }

    public double span() {
        return high - low;
    }
}
