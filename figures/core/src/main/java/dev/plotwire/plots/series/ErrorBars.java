package dev.plotwire.plots.series;

import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.signals.Signal;

/** Draws a bar around each point. */
public final class ErrorBars extends WhiskerPlot<ErrorBars> {
    /** The values that the errors count from. */
    public final PointsAttr<ErrorBars> points = new PointsAttr<>(this, "points");

    /** How far the bars reach below their points in data units, for all or for each; 0 or more. Default: 0. */
    public final NumbersAttr<ErrorBars> error = sizes("error", () -> 0.0);

    /** How far they reach above, in data units. Default: {@link #error}. */
    public final NumbersAttr<ErrorBars> errorAbove = sizesLike("errorAbove", error);

    private ErrorBars() {
        onePer(points, Points::size, "points", error, errorAbove, color);
        require(() -> PerElement.checkFlat(points), visible, points);
    }

    /** Draws bars that reach equally far both ways. */
    public ErrorBars(double[] x, double[] y, double[] error) {
        this();
        points.set(x, y).error.set(error);
    }

    /** Draws bars that reach equally far both ways. */
    public ErrorBars(Points points, Column error) {
        this();
        this.points.set(points).error.set(error);
    }

    /** Draws bars around points that change. Set or bind {@link #error} too. */
    public ErrorBars(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected void build() {
        addBars(Signal.computed(() -> {
            Column values = horizontal.get() ? points.get().x() : points.get().y();
            return new Intervals(
                    horizontal.get() ? points.get().y() : points.get().x(),
                    moved(values, error.get(), -1),
                    moved(values, errorAbove.get(), 1));
        }));
        describe(i ->
                PerElement.describe(points.get(), i) + "\nerror: −" + PerElement.text(PerElement.of(error.get(), i))
                        + ", +" + PerElement.text(PerElement.of(errorAbove.get(), i)));
    }

    private static Column moved(Column values, Column errors, int sign) {
        return values.withValues(Column.generate(values.size(), i -> values.get(i) + sign * PerElement.of(errors, i)));
    }
}
