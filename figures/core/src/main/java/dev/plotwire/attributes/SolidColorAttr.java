package dev.plotwire.attributes;

import dev.plotwire.colors.Color;
import dev.plotwire.signals.Signal;

/** An attribute that holds exactly one color. */
public final class SolidColorAttr<O> extends ValueAttr<O, Color> {
    SolidColorAttr(Element<O> owner, String name, Signal<Color> fallback) {
        super(owner, name, fallback);
    }

    /** Sets the color by its CSS name or hex code. */
    public O set(String nameOrHex) {
        return assign(() -> Color.of(nameOrHex));
    }
}
