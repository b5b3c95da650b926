package dev.plotwire.plots;

import dev.plotwire.geometry.Point;

/** A viewer's click on an element of a plot. */
public final class ClickEvent {
    private final Plot<?> plot;
    private final int index;
    private final Point position;

    ClickEvent(Plot<?> plot, int index, Point position) {
        this.plot = plot;
        this.index = index;
        this.position = position;
    }

    /** Returns the plot that the listener was registered on. */
    public Plot<?> plot() {
        return plot;
    }

    /** Returns which marker, arrow, text, face, cell, polygon, or nearest point of a line it was, counted from 0. */
    public int index() {
        return index;
    }

    /** Returns that element's position in data units. For a mesh it is the spot on the face under the pointer. */
    public Point position() {
        return position;
    }

    @Override
    public String toString() {
        return "ClickEvent[" + plot + ", index " + index + ", " + position + "]";
    }
}
