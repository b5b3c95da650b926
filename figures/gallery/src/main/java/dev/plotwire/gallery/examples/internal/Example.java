package dev.plotwire.gallery.examples.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.signals.Subscription;

/** An example. The first sentence of its Javadoc is its summary in the gallery. */
public interface Example {
    /** Builds the figure. */
    Figure figure();

    /** Starts whatever changes the figure while it is shown, and returns the way to stop that. */
    default Subscription start() {
        return () -> {};
    }
}
