package dev.plotwire.plots.fields;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.contours.Delaunay;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.Optional;

/**
 * Fills around each point the area that is nearest to it. Its elements are the points, with the palette's colors in
 * turn.
 */
public final class Voronoi extends FilledPlot<Voronoi> {
    /** The sites. The cells end 5% of their range beyond the outermost. */
    public final PointsAttr<Voronoi> points = new PointsAttr<>(this, "points");

    /** The size of a marker at each point, in pixels. Default: 6. */
    public final NumberAttr<Voronoi> markerSize = size("markerSize", 6);

    private Voronoi() {
        super(1, 1);
        onePer(points, Points::size, "points", color);
        needs(axis -> !Bending.isNeededOn(axis), "an axis that is not polar");
    }

    /** Draws points from equally long arrays. */
    public Voronoi(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public Voronoi(Column x, Column y) {
        this(converted("Voronoi.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public Voronoi(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public Voronoi(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    public boolean fillsAxis() {
        return true;
    }

    @Override
    protected Optional<Coloring> usualColor() {
        return Optional.of(PerElement.byName(
                List.of(), points.get().size(), token(Theme.PALETTE).get()));
    }

    @Override
    protected Color usualStrokeColor() {
        return token(Theme.BACKGROUND).get();
    }

    @Override
    protected void build() {
        warn(() -> Samples.leftOut(points.get().x(), axis().xScale()));
        warn(() -> Samples.leftOut(points.get().y(), axis().yScale()));
        showInLegend(add(new Patches(
                this, Signal.computed(() -> new Delaunay(points.get(), axis().xScale(), axis().yScale()).cells()))));
        Scatter markers = add(new Scatter(points.map(all -> Points.of(all.x(), all.y()))));
        markers.color.bind(token(Theme.LINE_COLOR));
        markers.markerSize.bind(markerSize);
        describe(site -> PerElement.describe(points.get(), site)
                + (color.get() instanceof ColorValues numbers
                        ? "\nvalue: " + PerElement.text(numbers.values(), site)
                        : ""));
    }
}
