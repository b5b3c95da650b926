package dev.plotwire.blocks;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.layout.Block;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;

/** A text in a cell. It sizes its row and its column, but never so that an axis in them has less room. */
public final class Label extends Block<Label> {
    /** What it says. */
    public final TextAttr<Label> text = text("text", "");

    /** The size in pixels. Default: the theme's, 14. */
    public final NumberAttr<Label> fontSize = size("fontSize", token(Theme.FONT_SIZE));

    /** Whether all of it is bold. Default: false. */
    public final ValueAttr<Label, Boolean> bold = value("bold", false);

    /** The color. Default: the theme's text color, black. */
    public final SolidColorAttr<Label> color = solidColor("color", token(Theme.TEXT_COLOR));

    /** The counter-clockwise turn, in radians. Default: 0. */
    public final NumberAttr<Label> rotation = number("rotation", 0);

    /** The free space on every side, in pixels. Default: 0. */
    public final NumberAttr<Label> padding = size("padding", 0);

    /** Creates a label of a string or a {@link RichText}. */
    public Label(CharSequence text) {
        this.text.set(text);
    }

    /** Creates a label that changes. */
    public Label(Signal<? extends CharSequence> text) {
        this.text.bind(text);
    }
}
