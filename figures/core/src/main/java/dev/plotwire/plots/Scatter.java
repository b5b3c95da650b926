package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SizesAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;
import java.util.List;

/** Draws a marker at each point. Markers face the viewer and keep their size under zoom. */
public final class Scatter extends ColorMappedPlot<Scatter> {
    /** Where the markers are. */
    public final PointsAttr<Scatter> points = new PointsAttr<>(this, "points");

    /** One color, or a color or number per marker. Default: the next palette color. */
    public final ColorAttr<Scatter> color = cycledColor("color", 0);

    /** The shape. Default: {@link Marker#CIRCLE}. */
    public final ValueAttr<Scatter, Marker> marker = value("marker", Marker.CIRCLE);

    /** One size in pixels, or one per marker. A circle's diameter is 0.705 of it. Default: the theme's, 9. */
    public final SizesAttr<Scatter> markerSize = sizes("markerSize", token(Theme.MARKER_SIZE));

    /** The width of an outline centered on the marker's edge, in pixels. Default: 0. */
    public final NumberAttr<Scatter> strokeWidth = size("strokeWidth", 0);

    /** The color of the outline. Default: the theme's line color, black. */
    public final SolidColorAttr<Scatter> strokeColor = solidColor("strokeColor", token(Theme.LINE_COLOR));

    private Scatter() {
        onePer(points, Points::size, "points", color, markerSize);
    }

    /** Draws markers at 2D points. */
    public Scatter(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Draws markers at 3D points. */
    public Scatter(double[] x, double[] y, double[] z) {
        this();
        points.set(x, y, z);
    }

    /** Draws markers at points. */
    public Scatter(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws markers at points that change. */
    public Scatter(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    List<Coloring> colorings() {
        return List.of(color.get());
    }

    @Override
    List<Points> positions() {
        return List.of(points.get());
    }
}
