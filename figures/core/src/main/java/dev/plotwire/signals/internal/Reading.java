package dev.plotwire.signals.internal;

import java.util.Map;
import java.util.function.Supplier;

/** A derived value as it was read at one moment, with the versions of all signals that it rested on. */
public final class Reading<T> {
    final Outcome<T> outcome;
    final Map<Source<?>, Outcome<?>> inputs;
    final long version;

    Reading(Outcome<T> outcome, Map<Source<?>, Outcome<?>> inputs, long version) {
        this.outcome = outcome;
        this.inputs = inputs;
        this.version = version;
    }

    /** Reads a value without watching it. */
    public static <T> Reading<T> of(Derived<T> derived) {
        return Snapshot.within(snapshot -> snapshot.readingOf(derived));
    }

    /** Returns the value, or throws what its function threw. */
    public T get() {
        return outcome.get();
    }

    /** Runs a pure function that finds those signals as they were then, and all others as they are now. */
    public <R> R asThen(Supplier<R> function) {
        return Snapshot.within(this, snapshot -> function.get());
    }
}
