package dev.plotwire.plots.distributions;

import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.HexCounts;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.signals.Signal;
import java.util.Optional;

/**
 * Counts points in hexagons, even on the axis's scales, and colors them by the count. Its elements are those that hold
 * a point.
 */
public final class Hexbin extends FilledPlot<Hexbin> {
    /** What is counted. */
    public final PointsAttr<Hexbin> points = new PointsAttr<>(this, "points");

    /** One weight for all points, or one each. Default: 1. */
    public final NumbersAttr<Hexbin> weights = numbers("weights", 1);

    /** The hexagons across. Default: 30. */
    public final ValueAttr<Hexbin, Integer> bins = count("bins", () -> 30, 1, 1000);

    /** The pairs of rows. Default: what makes the hexagons regular in a square. */
    public final ValueAttr<Hexbin, Integer> yBins =
            count("yBins", bins.map(across -> Math.max(1, (int) (across / Math.sqrt(3)))), 1, 1000);

    private final Signal<HexCounts> cells = Signal.computed(() -> HexCounts.of(
            Samples.scaled(points.get().x(), axis().xScale()),
            Samples.scaled(points.get().y(), axis().yScale()),
            weights.get(),
            bins.get(),
            yBins.get()));

    private Hexbin() {
        super(1, 0);
        onePer(points, Points::size, "points", weights);
        require(() -> PerElement.checkFlat(points), visible, points);
        onePer(cells.map(all -> all.sums().size()), "hexagons", color);
        needs(axis -> !Bending.isNeededOn(axis), "an axis that is not polar");
    }

    /** Draws points from equally long arrays. */
    public Hexbin(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public Hexbin(Column x, Column y) {
        this(converted("Hexbin.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public Hexbin(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public Hexbin(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected Optional<Coloring> usualColor() {
        return Optional.of(ColorValues.of(cells.get().sums()));
    }

    @Override
    protected void build() {
        warn(() -> Samples.leftOut(points.get().x(), axis().xScale()));
        warn(() -> Samples.leftOut(points.get().y(), axis().yScale()));
        add(new Patches(this, Signal.computed(() -> {
            HexCounts all = cells.get();
            var shapes = new Shapes.Builder(points.get());
            for (int cell = 0; cell < all.sums().size(); cell++)
                shapes.polygon(cell, all.corners(cell, axis().xScale(), axis().yScale()));
            return shapes.build();
        })));
        describe(cell -> {
            Point center = cells.get().centers().get(cell);
            return "x: " + points.get().x().textOf(axis().xScale().invert(center.x())) + "\ny: "
                    + points.get().y().textOf(axis().yScale().invert(center.y())) + "\ncount: "
                    + PerElement.text(cells.get().sums(), cell);
        });
    }
}
