package dev.plotwire.attributes;

import dev.plotwire.geometry.Range;
import dev.plotwire.signals.Signal;

/** An attribute that holds two ends, either of which may be {@link Range#AUTO}. */
public final class RangeAttr<O> extends ValueAttr<O, Range> {
    RangeAttr(Element<O> owner, String name, Signal<Range> fallback) {
        super(owner, name, fallback);
    }

    /** Sets both ends, which must differ. */
    public O set(double from, double to) {
        return assign(() -> new Range(from, to));
    }
}
