package dev.plotwire.blocks;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.ticks.TickFormat;

/** An attribute that holds what tick labels say. */
public final class TickFormatAttr<O> extends ValueAttr<O, TickFormat> {
    TickFormatAttr(Element<O> owner, String name) {
        super(owner, name, TickFormat::automatic);
    }

    /** Sets a pattern such as {@code "{:.2f} kg"}, as {@link TickFormat#of} reads it. */
    public O set(String pattern) {
        return assign(() -> TickFormat.of(pattern));
    }
}
