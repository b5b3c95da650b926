package dev.plotwire.attributes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.signals.Signal;

/** The coloring of a plot: one color, a color per element, or a number per element for the colormap. */
public final class ColorAttr<O> extends ValueAttr<O, Coloring> {
    ColorAttr(Element<O> owner, String name, Signal<? extends Coloring> fallback) {
        super(owner, name, fallback);
    }

    /** Sets one color by its CSS name or hex code. */
    public O set(String nameOrHex) {
        return assign(() -> Color.of(nameOrHex));
    }

    /** Sets a number per element, for the colormap. The array is copied. */
    public O set(double[] values) {
        return assign(() -> ColorValues.of(values));
    }

    /** Sets a number per element, for the colormap. */
    public O set(Column values) {
        return assign(() -> ColorValues.of(values));
    }
}
