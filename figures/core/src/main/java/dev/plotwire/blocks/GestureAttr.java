package dev.plotwire.blocks;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.signals.Signal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** An attribute that leaves a gesture free, locks it to a direction that its axis has, or switches it off. */
public final class GestureAttr<O> extends ValueAttr<O, Gesture> {
    private final Set<Gesture> possible;

    GestureAttr(Element<O> owner, String name, Gesture fallback, Gesture... locks) {
        this(owner, name, () -> fallback, locks);
    }

    GestureAttr(Element<O> owner, String name, Signal<Gesture> fallback, Gesture... locks) {
        super(owner, name, fallback);
        possible = EnumSet.of(Gesture.FREE, Gesture.OFF);
        possible.addAll(List.of(locks));
    }

    @Override
    protected void check(Gesture value) {
        if (!possible.contains(value))
            throw new IllegalArgumentException(value + " means nothing here. Pass one of " + possible + ".");
    }
}
