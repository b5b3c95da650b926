package dev.plotwire.attributes;

import dev.plotwire.colors.Colormap;
import dev.plotwire.signals.Signal;

/** An attribute that holds a colormap. */
public final class ColormapAttr<O> extends ValueAttr<O, Colormap> {
    /** Declares an attribute of {@code owner} whose default is the value of {@code fallback}. */
    public ColormapAttr(Element<O> owner, String name, Signal<Colormap> fallback) {
        super(owner, name, fallback);
    }

    /** Sets one of {@link Colormap#names()}. */
    public O set(String name) {
        return assign(() -> Colormap.of(name));
    }
}
