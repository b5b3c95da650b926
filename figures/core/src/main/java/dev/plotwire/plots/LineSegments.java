package dev.plotwire.plots;

import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;

/** Draws a separate segment for each pair of points. A last point without a partner is left out. */
public final class LineSegments extends LinePlot<LineSegments> {
    /** Draws segments between pairs of 2D points. */
    public LineSegments(double[] x, double[] y) {
        points.set(x, y);
    }

    /** Draws segments between pairs of 3D points. */
    public LineSegments(double[] x, double[] y, double[] z) {
        points.set(x, y, z);
    }

    /** Draws segments between pairs of points. */
    public LineSegments(Points points) {
        this.points.set(points);
    }

    /** Draws segments between pairs of points that change. */
    public LineSegments(Signal<Points> points) {
        this.points.bind(points);
    }
}
