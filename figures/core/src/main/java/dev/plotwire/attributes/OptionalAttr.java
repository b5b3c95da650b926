package dev.plotwire.attributes;

import dev.plotwire.signals.Signal;
import java.util.Optional;

/** An attribute that holds one value, or none until it is set. */
public class OptionalAttr<O, T> extends Attribute<O, Optional<T>> {
    /** Declares an attribute of {@code owner}. */
    public OptionalAttr(Element<O> owner, String name) {
        super(owner, name, Optional::empty);
    }

    /** Sets a value, which ends any binding. {@link #reset} takes it away again. */
    public final O set(T value) {
        return assign(() -> Optional.of(value));
    }

    /** Follows a signal that may have no value. */
    public final O bindOptional(Signal<Optional<T>> signal) {
        return follow(signal);
    }

    /** Follows a signal. */
    public final O bind(Signal<? extends T> signal) {
        return follow(() -> Optional.of(signal.get()));
    }
}
