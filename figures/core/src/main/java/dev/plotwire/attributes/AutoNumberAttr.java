package dev.plotwire.attributes;

import dev.plotwire.signals.Signal;
import java.util.OptionalDouble;

/** A number that Plotwire works out unless it is set. Its value is empty while it is automatic. */
public final class AutoNumberAttr<O> extends Attribute<O, OptionalDouble> {
    private final Domain domain;

    AutoNumberAttr(Element<O> owner, String name, Domain domain) {
        super(owner, name, OptionalDouble::empty);
        this.domain = domain;
    }

    /** Sets a number, which ends any binding. {@link #reset} makes it automatic again. */
    public O set(double value) {
        return assign(() -> OptionalDouble.of(value));
    }

    /** Follows a signal of any kind of number. */
    public O bind(Signal<? extends Number> signal) {
        return follow(() -> OptionalDouble.of(signal.get().doubleValue()));
    }

    @Override
    protected void check(OptionalDouble value) {
        value.ifPresent(domain::check);
    }
}
