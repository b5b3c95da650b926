package dev.plotwire.attributes;

import dev.plotwire.signals.Signal;

/** An attribute that holds a finite number. */
public final class NumberAttr<O> extends NumericAttr<O, Double> {
    NumberAttr(Element<O> owner, String name, Signal<Double> fallback, Domain domain) {
        super(owner, name, fallback, domain);
    }

    @Override
    Double of(double value) {
        return value;
    }

    @Override
    protected void check(Double value) {
        domain.check(value);
    }
}
