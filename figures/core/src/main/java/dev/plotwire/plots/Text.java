package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;
import java.util.List;

/** Draws a text at each point. It faces the viewer and keeps its size under zoom. */
public final class Text extends ColorMappedPlot<Text> {
    /** Where the texts are. */
    public final PointsAttr<Text> points = new PointsAttr<>(this, "points");

    /** One text for all points, or one for each. Default: empty. */
    public final TextsAttr<Text> text = new TextsAttr<>(this, "text");

    /** One color, or a color or number per text. Default: the theme's text color, black. */
    public final ColorAttr<Text> color = color("color", Theme.TEXT_COLOR);

    /** The size in pixels. Default: the theme's, 14. */
    public final NumberAttr<Text> fontSize = size("fontSize", token(Theme.FONT_SIZE));

    /** The part of a text that lies on its point. Default: {@link TextAlign#BOTTOM_LEFT}. */
    public final ValueAttr<Text, TextAlign> align = value("align", TextAlign.BOTTOM_LEFT);

    /** The counter-clockwise turn about the point, in radians. Default: 0. */
    public final NumberAttr<Text> rotation = number("rotation", 0);

    /** A shift to the right, in pixels. Default: 0. */
    public final NumberAttr<Text> xOffset = number("xOffset", 0);

    /** A shift upward, in pixels. Default: 0. */
    public final NumberAttr<Text> yOffset = number("yOffset", 0);

    private Text() {
        onePer(points, Points::size, "points", text, color);
    }

    /** Draws one text. */
    public Text(double x, double y, CharSequence text) {
        this(new double[] {x}, new double[] {y}, text);
    }

    /** Draws one text at all 2D points, or a text at each. */
    public Text(double[] x, double[] y, CharSequence... texts) {
        this(converted("Text.points", () -> Points.of(x, y)), texts);
    }

    /** Draws one text at all points, or a text at each. */
    public Text(Points points, CharSequence... texts) {
        this();
        this.points.set(points);
        if (texts.length > 0) text.set(texts);
    }

    /** Draws texts at points that change. */
    public Text(Signal<Points> points, CharSequence... texts) {
        this();
        this.points.bind(points);
        if (texts.length > 0) text.set(texts);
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
