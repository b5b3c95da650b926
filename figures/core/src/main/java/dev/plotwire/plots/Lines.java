package dev.plotwire.plots;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;

/**
 * Draws a line through points, in their order. It breaks at a NaN or infinite coordinate, and closes where it ends at
 * its start.
 */
public final class Lines extends LinePlot<Lines> {
    /** The points that the line runs through. */
    public final PointsAttr<Lines> points = new PointsAttr<>(this, "points");

    /** How the line turns corners. Default: {@link JoinStyle#MITER}. */
    public final ValueAttr<Lines, JoinStyle> joinStyle = value("joinStyle", JoinStyle.MITER);

    /** The inner angle below which a miter is beveled, in radians. Default: π/3. */
    public final NumberAttr<Lines> miterLimit = size("miterLimit", Math.PI / 3);

    private Lines() {
        runsThrough(points, Points::size, "points");
    }

    /** Draws a line through 2D points. */
    public Lines(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Draws a line through 3D points. */
    public Lines(double[] x, double[] y, double[] z) {
        this();
        points.set(x, y, z);
    }

    /** Draws a line through points. */
    public Lines(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws a line through points that change. */
    public Lines(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    Points positions() {
        return points.get();
    }
}
