package dev.plotwire.protocol.scene;

/** The numbers from {@code low} to {@code high}. */
public record Interval(double low, double high) {
    public double span() {
        return high - low;
    }
}
