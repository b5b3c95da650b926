package dev.plotwire.plots.fields;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.contours.Bilinear;
import dev.plotwire.internal.algorithms.contours.Streamlines;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Draws lines that follow a vector field, each with an arrowhead. Its elements are its lines, which end at a gap in the
 * field.
 */
public final class StreamPlot extends Recipe<StreamPlot> {
    /** The velocity at a point, in data units. It is asked only within the ranges, and must be pure. */
    public final ValueAttr<StreamPlot, UnaryOperator<Point>> field = value("field", at -> new Point(0, 0));

    /** Where the lines are, along x. */
    public final RangeAttr<StreamPlot> xRange = range("xRange", () -> new Range(0, 1));

    /** Where the lines are, along y. */
    public final RangeAttr<StreamPlot> yRange = range("yRange", () -> new Range(0, 1));

    /** Where they are along z. Default: none, for 2D. */
    public final RangeAttr<StreamPlot> zRange = range("zRange", () -> Range.AUTOMATIC);

    /** How many lines fit side by side. Default: 28 in 2D, 7 in 3D. */
    public final ValueAttr<StreamPlot, Integer> density = count("density", () -> is3d() ? 7 : 28, 2, 100);

    /** One color for all lines. Default: until it is set, the speed goes through the colormap. */
    public final SolidColorAttr<StreamPlot> color = solidColor("color", token(Theme.LINE_COLOR));

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<StreamPlot> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The size of the heads, in pixels. Default: 13. */
    public final NumberAttr<StreamPlot> arrowSize = size("arrowSize", 13);

    /** Draws a field in 2D. */
    public StreamPlot(Range x, Range y, UnaryOperator<Point> field) {
        this.field.set(field).xRange.set(x).yRange.set(y);
        require(() -> PerElement.refuseNanColor(this), nanColor);
    }

    /** Draws a field in 3D. */
    public StreamPlot(Range x, Range y, Range z, UnaryOperator<Point> field) {
        this(x, y, field);
        zRange.set(z);
    }

    /** Draws vectors on a grid of rising x and y, as {@code u[row][column]} with columns along x. */
    public StreamPlot(double[] x, double[] y, double[][] u, double[][] v) {
        this(
                Range.AUTOMATIC.within(Column.of(x).extremes()),
                Range.AUTOMATIC.within(Column.of(y).extremes()),
                converted(
                        "StreamPlot.field",
                        () -> new Bilinear(Column.of(x), Column.of(y), Matrix.of(u), Matrix.of(v))));
    }

    @Override
    protected void build() {
        Signal<Streamlines> lines = Signal.computed(() ->
                Streamlines.of(field.get(), corner(Range::from), corner(Range::to), is3d() ? 3 : 2, density.get()));
        Signal<Points> heads = lines.map(all -> all.points().pick(all.middles().size(), all.middles()::get));
        Lines paths = add(new Lines(lines.map(Streamlines::points)), point ->
                        (int) lines.get().owners().get(point))
                .lineWidth
                .bind(lineWidth);
        paths.color.bind(Signal.computed(() -> coloring(lines.get().speeds())));
        Scatter darts = add(new Scatter(heads));
        darts.marker.set(Marker.DART);
        darts.markerSize.bind(arrowSize);
        darts.rotation.set(-Math.PI / 2);
        darts.direction.bind(derive(heads, field, Points::map));
        darts.color.bind(Signal.computed(() -> coloring(
                lines.get().speeds().pick(heads.get().size(), lines.get().middles()::get))));
        // Lines and heads share one range of colors.
        darts.colorRange.bind(Signal.computed(
                () -> colorRange.get().within(lines.get().speeds().extremes())));
    }

    private Coloring coloring(Column speeds) {
        return color.isSet() ? color.get() : ColorValues.of(speeds);
    }

    private Point corner(ToDoubleFunction<Range> end) {
        return new Point(
                end.applyAsDouble(xRange.get()),
                end.applyAsDouble(yRange.get()),
                is3d() ? end.applyAsDouble(zRange.get()) : 0);
    }

    private boolean is3d() {
        return !Double.isNaN(zRange.get().from());
    }
}
