package dev.plotwire.protocol.scene;

/** The numbers from {@code low} to {@code high}. */
public record Interval(double low, double high) {
    public double middle() {
        return low / 2 + high / 2;
    }

    public double span() {
        return high - low;
    }
}
