package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Points;
import java.util.List;

/** What {@link Lines} and {@link LineSegments} share. */
public abstract class LinePlot<S> extends ColorMappedPlot<S> {
    /** The points that the line runs through. */
    public final PointsAttr<S> points = new PointsAttr<>(this, "points");

    /** One color, or a color or number per point, blended along the line. Default: the next palette color. */
    public final ColorAttr<S> color = cycledColor("color", 0);

    /** The width in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<S> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** How the line ends, at gaps too. Default: {@link LineCap#BUTT}. */
    public final ValueAttr<S, LineCap> lineCap = value("lineCap", LineCap.BUTT);

    LinePlot() {
        onePer(points, Points::size, "points", color);
    }

    @Override
    final List<Coloring> colorings() {
        return List.of(color.get());
    }

    @Override
    final List<Points> positions() {
        return List.of(points.get());
    }
}
