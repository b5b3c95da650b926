package dev.plotwire.plots.fields;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.contours.Delaunay;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.signals.Signal;

/** Fills the bands between levels of values at scattered points, across their Delaunay triangles. */
public final class TriContourf extends IsobandPlot<TriContourf> {
    /** Each point with its value as z. */
    public final PointsAttr<TriContourf> points = new PointsAttr<>(this, "points");

    private TriContourf() {}

    /** Draws a value z at each x and y. */
    public TriContourf(double[] x, double[] y, double[] z) {
        this();
        points.set(x, y, z);
    }

    /** Draws the z of points. */
    public TriContourf(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws the z of points that change. */
    public TriContourf(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    Column values() {
        return points.get().z();
    }

    @Override
    protected void build() {
        warn(() -> Samples.leftOut(points.get().x(), axis().xScale()));
        warn(() -> Samples.leftOut(points.get().y(), axis().yScale()));
        addBands(
                points,
                (heights, visitor) ->
                        new Delaunay(points.get(), axis().xScale(), axis().yScale()).visit(heights, visitor));
    }
}
