package dev.plotwire.signals.internal;

import java.util.Map;
import java.util.function.UnaryOperator;

/** A writable value. */
public final class Cell<T> extends Source<T> {
    /** Written only under the commit lock. */
    volatile Outcome<T> current;

    public Cell(T initial) {
        current = Outcome.of(initial);
    }

    public void set(T value) {
        Batch.run(() -> Batch.required().set(this, value));
    }

    /** Applies a pure function, again if another thread got in first. */
    public void update(UnaryOperator<T> change) {
        Batch.run(() -> Batch.required().update(this, change));
    }

    @Override
    public T get() {
        // A lone read of one cell is consistent by itself.
        return Snapshot.isOpen() || Batch.current() != null ? super.get() : current.get();
    }

    @Override
    Evaluation<T> evaluationIn(Snapshot snapshot) {
        return new Evaluation<>(snapshot.outcomeOf(this), Map.of(), 0);
    }

    @Override
    long validFrom(Outcome<?> outcome) {
        return current.equals(outcome) ? 0 : Link.STALE;
    }
}
