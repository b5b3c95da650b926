package dev.plotwire.plots;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;
import java.util.List;

/** Draws a text at each point. */
public final class Text extends PointPlot<Text> {
    /** One text for all points, or one for each. Default: empty. */
    public final TextsAttr<Text> text = new TextsAttr<>(this, "text");

    /** One color, or a color or number per text. Default: the theme's text color, black. */
    public final ColorAttr<Text> color = color("color", Theme.TEXT_COLOR);

    /**
     * One size or one per text, in pixels unless {@code markerSpace} is set. It is drawn at most 512 pixels high.
     * Default: the theme's, 14.
     */
    public final NumbersAttr<Text> fontSize = sizes("fontSize", token(Theme.FONT_SIZE));

    /** The part of a text that lies on its point, for all or for each. Default: {@link TextAlign#BOTTOM_LEFT}. */
    public final ListAttr<Text, TextAlign> align = each("align", TextAlign.BOTTOM_LEFT);

    /** A factor on the distance between lines. Default: 1. */
    public final NumberAttr<Text> lineHeight = size("lineHeight", 1);

    /** Where shorter lines stand, from 0 (left) to 1 (right). Default: as the x of {@link #align}. */
    public final AutoNumberAttr<Text> justification = autoNumber("justification");

    /** The width beyond which a line breaks at a space, in the unit of {@link #fontSize}. Default: none. */
    public final AutoNumberAttr<Text> wordWrapWidth = autoSize("wordWrapWidth");

    /** Whether a text that follows a {@code direction} to the left is turned over to stay readable. Default: true. */
    public final ValueAttr<Text, Boolean> upright = value("upright", true);

    /** Whether a text turns to its {@code direction}, or only its offsets do; for all or for each. Default: true. */
    public final ListAttr<Text, Boolean> turnsToDirection = each("turnsToDirection", true);

    private Text() {
        onePer(points, Points::size, "points", text, color, fontSize, align, turnsToDirection);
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
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.text(this);
    }
}
