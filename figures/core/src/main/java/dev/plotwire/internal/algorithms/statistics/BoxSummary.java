package dev.plotwire.internal.algorithms.statistics;

/** Tukey's summary of a sample that is not empty: its quartiles, and the farthest values within reach of them. */
public record BoxSummary(double low, double first, double median, double third, double high) {
    /** Takes the whiskers' reach in interquartile ranges. */
    public static BoxSummary of(double[] finite, double reach) {
        double[] quartiles = Samples.quantiles(finite, 0.25, 0.5, 0.75);
        double fence = reach * (quartiles[2] - quartiles[0]);
        double low = quartiles[0];
        double high = quartiles[2];
        for (double value : finite) {
            if (value >= quartiles[0] - fence || !Samples.differ(value, quartiles[0])) low = Math.min(low, value);
            if (value <= quartiles[2] + fence || !Samples.differ(value, quartiles[2])) high = Math.max(high, value);
        }
        return new BoxSummary(low, quartiles[0], quartiles[1], quartiles[2], high);
    }
}
