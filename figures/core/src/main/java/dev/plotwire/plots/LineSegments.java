package dev.plotwire.plots;

import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;

/** Draws a separate segment for each pair of points. A last point without a partner is left out. */
public final class LineSegments extends LinePlot<LineSegments> {
    /** The ends of the segments, in pairs. */
    public final PointsAttr<LineSegments> points = new PointsAttr<>(this, "points");

    /** Whether each segment runs on, straight on the screen, to the edges of any view. Default: false. */
    public final ValueAttr<LineSegments, Boolean> endless = value("endless", false);

    private LineSegments() {
        runsThrough(points, Points::size, "points");
    }

    /** Draws segments between pairs of 2D points. */
    public LineSegments(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public LineSegments(Column x, Column y) {
        this(converted("LineSegments.points", () -> Points.of(x, y)));
    }

    /** Draws segments between pairs of 3D points. */
    public LineSegments(double[] x, double[] y, double[] z) {
        this();
        points.set(x, y, z);
    }

    /** Draws segments between pairs of points. */
    public LineSegments(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws segments between pairs of points that change. */
    public LineSegments(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    Points positions() {
        return points.get();
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.segments(this);
    }
}
