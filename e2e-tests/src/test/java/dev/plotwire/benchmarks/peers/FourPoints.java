package dev.plotwire.benchmarks.peers;

import dev.plotwire.Plotwire;
import dev.plotwire.plots.Scatter;

/** A user's smallest program. */
public final class FourPoints {
    private FourPoints() {}

    public static void main(String[] arguments) {
        Plotwire.show(new Scatter(new double[] {1, 2, 3, 4}, new double[] {1, 4, 9, 16}));
    }
}
