package dev.plotwire.attributes;

import dev.plotwire.signals.Signal;
import java.util.function.UnaryOperator;

/** An attribute that holds one value of any type, such as a flag or a choice from an enum. */
public class ValueAttr<O, T> extends Attribute<O, T> {
    /** Declares an attribute of {@code owner} whose default is the value of {@code fallback}. */
    public ValueAttr(Element<O> owner, String name, Signal<? extends T> fallback) {
        super(owner, name, fallback);
    }

    /** Sets a value, which ends any binding. */
    public final O set(T value) {
        return assign(() -> value);
    }

    /**
     * Changes the value without losing another thread's update. The function must be pure: it may run twice.
     *
     * @throws IllegalStateException if the attribute is bound to a signal
     */
    public final O update(UnaryOperator<T> change) {
        return modify(change);
    }

    /** Follows a signal. */
    public final O bind(Signal<? extends T> signal) {
        return follow(signal);
    }
}
