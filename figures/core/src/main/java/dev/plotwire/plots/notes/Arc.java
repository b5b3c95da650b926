package dev.plotwire.plots.notes;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Recipe;
import dev.plotwire.signals.Signal;

/** Draws a part of a circle in data units. It is one element. */
public final class Arc extends Recipe<Arc> {
    private static final double STEP = Math.PI / 180;

    /** The circle's center. */
    public final ValueAttr<Arc, Point> center = value("center", new Point(0, 0));

    /** Its radius, in data units. */
    public final NumberAttr<Arc> radius = size("radius", 1);

    /** The angle of the start, in radians counter-clockwise from the x axis. */
    public final NumberAttr<Arc> from = number("from", 0);

    /** The angle of the end, in radians. More than a turn from the start draws the whole circle. */
    public final NumberAttr<Arc> to = number("to", 2 * Math.PI);

    /** The color of the line. Default: the theme's line color, black. */
    public final SolidColorAttr<Arc> color = solidColor("color", token(Theme.LINE_COLOR));

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<Arc> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The dashes. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<Arc, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    /** Draws an arc between two angles in radians. */
    public Arc(Point center, double radius, double from, double to) {
        this.center.set(center).radius.set(radius).from.set(from).to.set(to);
        needs(axis -> !Bending.isNeededOn(axis), "an axis that is not polar; there HLines draws arcs");
    }

    @Override
    protected void build() {
        Lines line = add(new Lines(Signal.computed(this::path)), point -> 0);
        line.color.bind(color);
        line.lineWidth.bind(lineWidth);
        line.lineStyle.bind(lineStyle);
    }

    private Points path() {
        double sweep = Math.max(-2 * Math.PI, Math.min(2 * Math.PI, to.get() - from.get()));
        Column angles = Column.linspace(from.get(), from.get() + sweep, 2 + (int) (Math.abs(sweep) / STEP));
        Point middle = center.get();
        double distance = radius.get();
        return Points.generate(
                angles.size(),
                middle.z() == 0 ? 2 : 3,
                i -> middle.plus(new Point(Math.cos(angles.get(i)), Math.sin(angles.get(i))).times(distance)));
    }
}
