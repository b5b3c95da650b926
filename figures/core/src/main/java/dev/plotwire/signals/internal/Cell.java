package dev.plotwire.signals.internal;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A writable value. */
public final class Cell<T> extends Source<T> {
    /** Written only under the commit lock. */
    volatile Outcome<T> current;

    /** Guarded by the commit lock, and absent while nobody watches. */
    @Nullable
    Set<Watcher> watchers;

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
    Outcome<T> outcomeIn(Snapshot snapshot) {
        return snapshot.outcomeOf(this);
    }
}
