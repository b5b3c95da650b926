package dev.plotwire.plots;

import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;

/** Draws a line through points, in their order. It breaks at a NaN or infinite coordinate. */
public final class Lines extends LinePlot<Lines> {
    /** How the line turns corners. Default: {@link JoinStyle#MITER}. */
    public final ValueAttr<Lines, JoinStyle> joinStyle = value("joinStyle", JoinStyle.MITER);

    /** Draws a line through 2D points. */
    public Lines(double[] x, double[] y) {
        points.set(x, y);
    }

    /** Draws a line through 3D points. */
    public Lines(double[] x, double[] y, double[] z) {
        points.set(x, y, z);
    }

    /** Draws a line through points. */
    public Lines(Points points) {
        this.points.set(points);
    }

    /** Draws a line through points that change. */
    public Lines(Signal<Points> points) {
        this.points.bind(points);
    }
}
