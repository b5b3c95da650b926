package dev.plotwire.internal.algorithms.shapes;

import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;

/** Parts that draw nothing, and only claim room of an axis's automatic limits. */
public final class Spacers {
    private Spacers() {}

    public static Scatter at(Signal<Points> points) {
        return new Scatter(points).markerSize.set(0).inspectable.set(false);
    }
}
