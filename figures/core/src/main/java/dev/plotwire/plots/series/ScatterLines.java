package dev.plotwire.plots.series;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;

/** Draws a line with a marker at each point. Its elements are its points. */
public final class ScatterLines extends Recipe<ScatterLines> {
    /** The points, in 2D or 3D. */
    public final PointsAttr<ScatterLines> points = new PointsAttr<>(this, "points");

    /** One color, or a color or number per point. Default: the next palette color. */
    public final ColorAttr<ScatterLines> color = cycledColor("color", 0);

    /** The same for the markers alone. Default: {@link #color}. */
    public final ColorAttr<ScatterLines> markerColor = color("markerColor", color);

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<ScatterLines> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The dashes. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<ScatterLines, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    /** One shape, or one per point. Default: {@link Marker#CIRCLE}. */
    public final ListAttr<ScatterLines, Marker> marker = each("marker", Marker.CIRCLE);

    /** One size in pixels, or one per point. Default: the theme's, 9. */
    public final NumbersAttr<ScatterLines> markerSize = sizes("markerSize", token(Theme.MARKER_SIZE));

    private ScatterLines() {
        onePer(points, Points::size, "points", color, markerColor, marker, markerSize);
    }

    /** Draws points from equally long arrays. */
    public ScatterLines(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public ScatterLines(Column x, Column y) {
        this(converted("ScatterLines.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public ScatterLines(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public ScatterLines(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected Class<?> paletteGroup() {
        return Lines.class;
    }

    @Override
    protected void build() {
        Lines line = add(new Lines(points));
        line.color.bind(color);
        line.lineWidth.bind(lineWidth);
        line.lineStyle.bind(lineStyle);
        Scatter markers = add(new Scatter(points));
        markers.color.bind(markerColor);
        markers.marker.bindEach(marker);
        markers.markerSize.bindEach(markerSize);
    }
}
