package dev.plotwire.plots.series;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Recipe;
import dev.plotwire.signals.Signal;

/** Draws a line of steps. Its elements are its points. */
public final class Stairs extends Recipe<Stairs> {
    /** The points that the steps pass through. */
    public final PointsAttr<Stairs> points = new PointsAttr<>(this, "points");

    /** Where the line rises or falls. Default: {@link Step#PRE}. */
    public final ValueAttr<Stairs, Step> step = value("step", Step.PRE);

    /** One color, or a color or number per point. Default: the next palette color. */
    public final ColorAttr<Stairs> color = cycledColor("color", 0);

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<Stairs> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The dashes. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<Stairs, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    private Stairs() {
        onePer(points, Points::size, "points", color);
        require(() -> PerElement.checkFlat(points), visible, points);
    }

    /** Draws points from equally long arrays. */
    public Stairs(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public Stairs(Column x, Column y) {
        this(converted("Stairs.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public Stairs(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public Stairs(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected Class<?> paletteGroup() {
        return Lines.class;
    }

    @Override
    protected void build() {
        Signal<Paths> path = Signal.computed(() -> Steps.through(points.get(), step.get(), axis().xScale()));
        Lines line =
                add(new Lines(path.map(Paths::points)), corner -> path.get().ownerOf(corner));
        line.color.bind(derive(path, color, Paths::spread));
        line.lineWidth.bind(lineWidth);
        line.lineStyle.bind(lineStyle);
        line.subdivide.bind(() -> Bending.isNeededOn(axis()));
        describe(index -> PerElement.describe(points.get(), index));
    }
}
