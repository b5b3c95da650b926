package dev.plotwire.attributes.internal;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.Element;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Node;
import dev.plotwire.signals.Signal;

/** The tree of figures, blocks and plots, which only the library itself may build. */
public final class Tree {
    private Tree() {}

    @SuppressWarnings("unchecked")
    public static Node<Element<?>> of(Element<?> element) {
        return (Node<Element<?>>) Hatch.NODE.open(element);
    }

    public static void adopt(Element<?> holder, Element<?> child) {
        of(holder).adopt(of(child));
    }

    public static void release(Element<?> holder, Element<?> child) {
        of(holder).release(of(child));
    }

    /** Gives an inherited attribute another default. It is for constructors. */
    public static <T> void replaceDefault(Attribute<?, T> attribute, Signal<T> fallback) {
        Hatch.DEFAULT.open(attribute).accept(fallback);
    }
}
