package dev.plotwire.attributes;

import dev.plotwire.signals.Signal;

/** An attribute that can be set to one number, whatever else it may hold. */
public abstract class NumericAttr<O, T> extends Attribute<O, T> {
    final Domain domain;

    NumericAttr(Element<O> owner, String name, Signal<? extends T> fallback, Domain domain) {
        super(owner, name, fallback);
        this.domain = domain;
    }

    /** Sets a number, which ends any binding. */
    public final O set(double value) {
        return assign(() -> of(value));
    }

    /** Follows a signal of any kind of number. */
    public final O bind(Signal<? extends Number> signal) {
        return follow(() -> of(signal.get().doubleValue()));
    }

    abstract T of(double value);
}
