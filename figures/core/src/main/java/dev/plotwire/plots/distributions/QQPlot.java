package dev.plotwire.plots.distributions;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ColumnAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Color;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.statistics.Quantiles;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import java.util.function.DoubleUnaryOperator;

/**
 * Draws a sample's values as y against the quantiles that another distribution has for them. Its elements are the
 * sample's.
 */
public final class QQPlot extends Recipe<QQPlot> {
    /** The line that the points follow if the distributions agree. */
    public enum Line {
        /** No line. */
        NONE,
        /** Where y equals x. */
        IDENTITY,
        /** Through the first and the third quartiles, for distributions that may differ in place and spread. */
        QUARTILES
    }

    /** The sample. What is not finite does not count. */
    public final ColumnAttr<QQPlot> values = column("values", Column::of);

    /** The other distribution's quantile function, which is read at (i + 1/2) / n. Default: the standard normal one. */
    public final ValueAttr<QQPlot, DoubleUnaryOperator> quantiles = value("quantiles", Quantiles.NORMAL);

    /** The line that is drawn for comparison. Default: {@link Line#QUARTILES}. */
    public final ValueAttr<QQPlot, Line> line = value("line", Line.QUARTILES);

    /** One color, or a color or number per value. Default: the next palette color. */
    public final ColorAttr<QQPlot> color = cycledColor("color", 0);

    /** The size of the markers, in pixels. Default: the theme's, 9. */
    public final NumberAttr<QQPlot> markerSize = size("markerSize", token(Theme.MARKER_SIZE));

    private QQPlot() {
        onePer(values, Column::size, "values", color);
        needs(axis -> !Bending.isNeededOn(axis), "an axis that is not polar");
    }

    /** Draws a sample against another one, which becomes x. They may differ in length. */
    public QQPlot(double[] reference, double[] values) {
        this(values);
        quantiles.set(Quantiles.of(Column.of(reference)));
    }

    /** Draws values from an array. */
    public QQPlot(double[] values) {
        this(Column.of(values));
    }

    /** Draws values. */
    public QQPlot(Column values) {
        this();
        this.values.set(values);
    }

    /** Draws values that change. */
    public QQPlot(Signal<Column> values) {
        this();
        this.values.bind(values);
    }

    @Override
    protected void build() {
        Signal<Points> pairs = derive(values, quantiles, Quantiles::against);
        Signal<Column> rows = values.map(Samples::order);
        Lines path =
                add(new Lines(Signal.computed(() -> lineOver(pairs.get().x().extremes()))), end -> -1);
        path.color.bind(token(Theme.LINE_COLOR));
        path.lineWidth.set(1);
        path.subdivide.set(true);
        path.inspectable.set(false);
        Scatter dots = add(new Scatter(pairs), rank -> (int) rows.get().get(rank))
                .markerSize
                .bind(markerSize);
        showInLegend(dots.color.bind(Signal.computed(
                () -> color.get() instanceof Color ? color.get() : PerElement.spread(color.get(), rows.get()))));
    }

    private Points lineOver(Extremes range) {
        if (line.get() == Line.NONE) return Points.NONE;
        Column ends = Column.of(range.min(), range.max());
        return Points.of(
                ends,
                line.get() == Line.IDENTITY ? ends : ends.map(Quantiles.quartileLine(values.get(), quantiles.get())));
    }
}
