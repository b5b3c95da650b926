package dev.plotwire.signals.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed from whatever its function reads, and again only when it is read after one of those changed. */
public final class Derived<T> extends Source<T> {
    private final Supplier<? extends T> function;
    private final ComputeLock lock = new ComputeLock();
    private volatile @Nullable Evaluation<T> latest;

    public Derived(Supplier<? extends T> function) {
        this.function = function;
    }

    @Override
    Outcome<T> outcomeIn(Snapshot snapshot) {
        return snapshot.evaluationOf(this).outcome();
    }

    Evaluation<T> evaluateIn(Snapshot snapshot) {
        Evaluation<T> seen = latest;
        if (seen != null && seen.holdsIn(snapshot)) return seen;
        // A batch sees values that nobody else does, so waiting for another reader's result would gain it nothing.
        boolean locked = Batch.current() == null && lock.acquire();
        try {
            Evaluation<T> known = latest;
            if (known != null && !known.equals(seen) && known.holdsIn(snapshot)) return known;
            Evaluation<T> fresh = snapshot.evaluate(function);
            if (known != null && fresh.outcome().repeats(known.outcome())) fresh = fresh.with(known.outcome());
            if (!snapshot.metCycle && (known == null || known.version() <= fresh.version())) latest = fresh;
            return fresh;
        } finally {
            if (locked) lock.release();
        }
    }
}
