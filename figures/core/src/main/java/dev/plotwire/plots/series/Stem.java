package dev.plotwire.plots.series;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import java.util.List;

/** Draws a marker at each point, on a stalk from a baseline. Its elements are its points. */
public final class Stem extends Recipe<Stem> {
    /** The tips. In 3D the stalks run along z. */
    public final PointsAttr<Stem> points = new PointsAttr<>(this, "points");

    /** Where the stalks start, in data units. On a log axis, 0 stands for its edge. Default: 0. */
    public final NumberAttr<Stem> baseline = number("baseline", 0);

    /** Whether a line joins the stalks' feet. Default: true. */
    public final ValueAttr<Stem, Boolean> baselineVisible = value("baselineVisible", true);

    /** One color, or a color or number per point. Default: the next palette color. */
    public final ColorAttr<Stem> color = cycledColor("color", 0);

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<Stem> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The shape at the tips. Default: {@link Marker#CIRCLE}. */
    public final ValueAttr<Stem, Marker> marker = value("marker", Marker.CIRCLE);

    /** The size of the markers, in pixels. Default: the theme's, 9. */
    public final NumberAttr<Stem> markerSize = size("markerSize", token(Theme.MARKER_SIZE));

    private Stem() {
        onePer(points, Points::size, "points", color);
    }

    /** Draws points from equally long arrays. */
    public Stem(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public Stem(Column x, Column y) {
        this(converted("Stem.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public Stem(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public Stem(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected void build() {
        Signal<Points> feet = Signal.computed(this::feet);
        Lines trunk = add(new Lines(feet));
        trunk.color.bind(token(Theme.LINE_COLOR));
        trunk.lineWidth.set(1);
        trunk.visible.bind(baselineVisible);
        trunk.runsToEdge.set(true).subdivide.bind(() -> Bending.isNeededOn(axis()));
        Signal<Points> ends = derive(
                feet,
                points,
                (low, high) -> Points.join(List.of(low, high)).pick(2 * low.size(), i -> i / 2 + i % 2 * low.size()));
        LineSegments stalks =
                add(new LineSegments(ends), end -> end / 2).lineWidth.bind(lineWidth);
        stalks.color.bind(derive(
                color, ends, (own, all) -> PerElement.spread(own, Column.generate(all.size(), end -> end >> 1))));
        showInLegend(
                stalks,
                add(new Scatter(points))
                        .color
                        .bind(color)
                        .marker
                        .bind(marker)
                        .markerSize
                        .bind(markerSize));
    }

    private Points feet() {
        Points tips = points.get();
        double base = baseline.get();
        Column level = Column.generate(tips.size(), i -> base);
        return tips.dimensions() == 3 ? Points.of(tips.x(), tips.y(), level) : Points.of(tips.x(), level);
    }
}
