package dev.plotwire.plots.notes;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;

/** Draws each text in a box that fits it. */
public final class TextLabel extends NotePlot<TextLabel> {
    /** Where the boxes are, in 2D or 3D. */
    public final PointsAttr<TextLabel> points = new PointsAttr<>(this, "points");

    /** The part of a box that lies on its point. Default: {@link TextAlign#CENTER}. */
    public final ValueAttr<TextLabel, TextAlign> align = value("align", TextAlign.CENTER);

    /** The room around a text, in pixels. Default: 5. */
    public final NumberAttr<TextLabel> padding = size("padding", 5);

    /** One fill, or a color or number per box. Default: the theme's background, white. */
    public final ColorAttr<TextLabel> color = color("color", Theme.BACKGROUND);

    private TextLabel() {
        onePer(points, Points::size, "points", text, color);
    }

    /** Draws one note. */
    public TextLabel(double x, double y, CharSequence text) {
        this(Points.of(new Point(x, y)), text);
    }

    /** Draws one text at all points, or a text at each. */
    public TextLabel(Points points, CharSequence... texts) {
        this();
        this.points.set(points);
        if (texts.length > 0) text.set(texts);
    }

    /** Draws notes at points that change. */
    public TextLabel(Signal<Points> points, CharSequence... texts) {
        this();
        this.points.bind(points);
        if (texts.length > 0) text.set(texts);
    }

    @Override
    protected void build() {
        Signal<Points> sizes = Signal.computed(() -> Points.generate(
                text.get().size(),
                2,
                i -> text.get().get(i).extent(fontSize.get()).plus(new Point(2, 2).times(padding.get()))));
        Signal<Column> right = derive(sizes, align, (all, at) -> all.x().map(width -> (0.5 - at.x()) * width));
        Signal<Column> up = derive(
                sizes, align, (all, at) -> all.y().map(height -> (Double.isNaN(at.y()) ? 0.5 : 0.5 - at.y()) * height));
        Scatter boxes = add(new Scatter(points));
        boxes.marker.set(Marker.FULL_RECT);
        boxes.color.bind(color);
        boxes.strokeColor.bind(lineColor);
        boxes.strokeWidth.bind(lineWidth);
        boxes.markerSize.bindEach(sizes.map(Points::x));
        boxes.markerHeight.bindEach(sizes.map(Points::y));
        boxes.xOffset.bindEach(right);
        boxes.yOffset.bindEach(up);
        Text words = addText(points).align.set(TextAlign.CENTER);
        words.xOffset.bindEach(right).yOffset.bindEach(up);
    }
}
