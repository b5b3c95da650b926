package dev.plotwire.attributes;

import java.util.OptionalDouble;

/** A number that Plotwire works out unless it is set. Its value is empty while it is automatic. */
public final class AutoNumberAttr<O> extends NumericAttr<O, OptionalDouble> {
    AutoNumberAttr(Element<O> owner, String name, Domain domain) {
        super(owner, name, OptionalDouble::empty, domain);
    }

    @Override
    OptionalDouble of(double value) {
        return OptionalDouble.of(value);
    }

    @Override
    protected void check(OptionalDouble value) {
        value.ifPresent(domain::check);
    }
}
