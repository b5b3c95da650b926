package dev.plotwire.layout;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.signals.Signal;

/** The width or the height of a block. */
public final class SizeAttr<O> extends ValueAttr<O, Size> {
    SizeAttr(Element<O> owner, String name, Signal<Size> fallback) {
        super(owner, name, fallback);
    }

    /** Sets a size in pixels. */
    public O set(double pixels) {
        return assign(() -> Size.fixed(pixels));
    }

    @Override
    protected void check(Size size) {
        if (size instanceof Size.Aspect) {
            throw new IllegalArgumentException("Size.aspect is for tracks. Pass it to colSize or rowSize instead.");
        }
    }
}
