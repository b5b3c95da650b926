package dev.plotwire.blocks;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.layout.Block;

/** A rectangle that fills its cell. What is added after it lies on top. */
public final class Box extends Block<Box> {
    /** The fill. Default: the theme's background with a tenth of its line color. */
    public final SolidColorAttr<Box> color = solidColor(
            "color",
            () -> token(Theme.BACKGROUND).get().mix(token(Theme.LINE_COLOR).get(), 0.1));

    /** The color of the outline. Default: the theme's line color, black. */
    public final SolidColorAttr<Box> strokeColor = solidColor("strokeColor", token(Theme.LINE_COLOR));

    /** The width of the outline, in pixels. Default: 1. */
    public final NumberAttr<Box> strokeWidth = size("strokeWidth", 1);

    /** Creates a box. */
    public Box() {}
}
