package dev.plotwire.events;

import dev.plotwire.geometry.Point;

/** A box that a viewer drew, from {@link #start} to {@link #position}. Its index is the first selected one, or -1. */
public interface SelectEvent extends PointerEvent {
    /**
     * Returns the elements whose centers lie in the box, in rising order, as a new array. On an axis there are none.
     */
    int[] indices();

    /** Returns the corner at which the box began. */
    Point start();
}
