package dev.plotwire.graphs;

import dev.plotwire.geometry.Point;

/**
 * The directions in which an edge leaves its source and reaches its target.
 *
 * @param leavingFactor the length of the handle at the source, as a share of the distance between the nodes
 * @param arrivingFactor likewise at the target
 */
public record Tangents(Point leaving, Point arriving, double leavingFactor, double arrivingFactor) {
    /** No directions. */
    public static final Tangents NONE = new Tangents(new Point(0, 0), new Point(0, 0));

    /** Takes two directions, with handles of 0.6. */
    public Tangents(Point leaving, Point arriving) {
        this(leaving, arriving, 0.6, 0.6);
    }

    boolean isGiven() {
        return leaving.length() > 0 || arriving.length() > 0;
    }
}
