package dev.plotwire.attributes;

import dev.plotwire.signals.Signal;

/** An attribute that holds a finite number. */
public final class NumberAttr<O> extends Attribute<O, Double> {
    private final Domain domain;

    NumberAttr(Element<O> owner, String name, Signal<Double> fallback, Domain domain) {
        super(owner, name, fallback);
        this.domain = domain;
    }

    /** Sets a number, which ends any binding. */
    public O set(double value) {
        return assign(() -> value);
    }

    /** Follows a signal of any kind of number. */
    public O bind(Signal<? extends Number> signal) {
        return follow(() -> signal.get().doubleValue());
    }

    @Override
    protected void check(Double value) {
        domain.check(value);
    }
}
