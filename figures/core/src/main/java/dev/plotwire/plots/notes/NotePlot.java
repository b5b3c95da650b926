package dev.plotwire.plots.notes;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.TextsAttr;
import dev.plotwire.signals.Signal;

/** What {@link Bracket}, {@link TextLabel} and {@link Annotation} share. Their elements are their notes. */
public abstract class NotePlot<S> extends Recipe<S> {
    /** One text for all notes, or one for each. */
    public final TextsAttr<S> text = new TextsAttr<>(this, "text");

    /** The size of the texts, in pixels. Default: the theme's, 14. */
    public final NumberAttr<S> fontSize = size("fontSize", token(Theme.FONT_SIZE));

    /** The color of the texts. Default: the theme's text color, black. */
    public final SolidColorAttr<S> textColor = solidColor("textColor", token(Theme.TEXT_COLOR));

    /** The color of the bracket, the frame or the arrow. Default: the theme's line color, black. */
    public final SolidColorAttr<S> lineColor = solidColor("lineColor", token(Theme.LINE_COLOR));

    /** Its width in pixels. Default: 1.2. */
    public final NumberAttr<S> lineWidth = size("lineWidth", 1.2);

    NotePlot() {
        require(
                () -> {
                    if (!(this instanceof TextLabel)) PerElement.refuseNanColor(this);
                },
                nanColor);
    }

    final Text addText(Signal<Points> points) {
        Text texts = add(new Text(points));
        texts.text.bindEach(text);
        texts.fontSize.bind(fontSize);
        texts.color.bind(textColor);
        return texts;
    }
}
