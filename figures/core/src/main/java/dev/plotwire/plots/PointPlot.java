package dev.plotwire.plots;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Points;

/** What {@link Scatter} and {@link Text} share: a shape at each point, which faces the viewer. */
public abstract class PointPlot<S> extends ColorMappedPlot<S> {
    /** Where the shapes are. */
    public final PointsAttr<S> points = new PointsAttr<>(this, "points");

    /** What sizes and offsets count in. In pixels, they stay as they are under zoom. Default: {@link Space#PIXEL}. */
    public final ValueAttr<S, Space> markerSpace = value("markerSpace", Space.PIXEL);

    /** The counter-clockwise turn in radians, for all or for each. Default: 0. */
    public final NumbersAttr<S> rotation = numbers("rotation", 0);

    /** A shift to the right in the units of {@link #markerSpace}, for all or for each. Default: 0. */
    public final NumbersAttr<S> xOffset = numbers("xOffset", 0);

    /** A shift upward in the same units, for all or for each. Default: 0. */
    public final NumbersAttr<S> yOffset = numbers("yOffset", 0);

    /**
     * A direction in data units, for all or for each. As it is drawn in any view, it takes the place of "to the right"
     * for the rotation and the offsets. Default: none.
     */
    public final OptionalAttr<S, Points> direction = new OptionalAttr<>(this, "direction");

    /** The width of an outline centered on the edge, in pixels. Default: 0. */
    public final NumberAttr<S> strokeWidth = size("strokeWidth", 0);

    /** The color of the outline. Default: the theme's line color, black. */
    public final SolidColorAttr<S> strokeColor = solidColor("strokeColor", token(Theme.LINE_COLOR));

    /** The width of a halo that fades outward, in pixels. Default: 0. */
    public final NumberAttr<S> glowWidth = size("glowWidth", 0);

    /** The color of the halo. Default: the theme's line color, black. */
    public final SolidColorAttr<S> glowColor = solidColor("glowColor", token(Theme.LINE_COLOR));

    PointPlot() {
        onePer(points, Points::size, "points", rotation, xOffset, yOffset, direction);
    }

    @Override
    final Points positions() {
        return points.get();
    }
}
