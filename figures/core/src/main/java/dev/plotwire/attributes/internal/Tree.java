package dev.plotwire.attributes.internal;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.Element;
import dev.plotwire.internal.model.Node;
import dev.plotwire.internal.support.Accessor;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.function.Consumer;

/** The tree of figures, blocks and plots, which only the library itself may build. */
public final class Tree {
    public static final Accessor<Element<?>, Node<Element<?>>> NODE = new Accessor<>();
    /** When an attribute was last set, bound or reset: 0 for never, and higher for later. */
    public static final Accessor<Attribute<?, ?>, Long> STAMP = new Accessor<>();
    /** Replaces the default of an attribute. */
    public static final Accessor<Attribute<?, ?>, Consumer<Signal<?>>> DEFAULT = new Accessor<>();

    private Tree() {}

    public static Node<Element<?>> of(Element<?> element) {
        return NODE.of(element);
    }

    public static void adopt(Element<?> holder, Element<?> child) {
        of(holder).adopt(of(child));
    }

    public static void release(Element<?> holder, List<? extends Element<?>> children) {
        of(holder).release(children.stream().map(Tree::of).toList());
    }

    /** Gives an inherited attribute another default. It is for constructors. */
    public static <T> void replaceDefault(Attribute<?, T> attribute, Signal<T> fallback) {
        DEFAULT.of(attribute).accept(fallback);
    }
}
