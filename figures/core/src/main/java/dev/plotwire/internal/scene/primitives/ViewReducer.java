package dev.plotwire.internal.scene.primitives;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.sources.View;
import java.util.BitSet;

/**
 * Reduces a plot that is too large to send whole to what one view needs. It reads no signal, so any thread may use it.
 */
public interface ViewReducer {
    /** Returns what the answers depend on. An answer serves every reducer with an equal source. */
    Object source();

    /** Returns what to ask, given a view with a pixel per dot, and the dots to a pixel of the layout. */
    View viewFor(View dots, double ratio);

    /** Returns about how many numbers an answer holds. */
    long sizeOf(View view);

    /** Does the slow work. */
    Object answer(View view);

    /** Draws what {@link #answer} gave. */
    ViewDrawing draw(Object answer, View view);

    /** Returns what is drawn until the first answer. */
    Drawing blank();

    /** Returns whether the plot's ordinary drawing holds all its data. */
    boolean hasWhole();

    /** Returns the plot's elements in a box, those that no answer holds included. */
    BitSet elementsWithin(Interval x, Interval y);
}
