package dev.plotwire.signals.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed from whatever its function reads, and again only when it is read after one of those changed. */
public final class Derived<T> extends Source<T> implements Dependent {
    private final Supplier<? extends T> function;
    private final ComputeLock lock = new ComputeLock();
    private volatile @Nullable Evaluation<T> latest;

    /** Null unless the value is being watched. It is written under the commit lock. */
    volatile @Nullable Link<T> link;

    public Derived(Supplier<? extends T> function) {
        this.function = function;
    }

    @Override
    Evaluation<T> evaluationIn(Snapshot snapshot) {
        // A batch sees values that are not committed, of which a link knows nothing.
        Evaluation<T> watched = Batch.current() == null ? unchangedSince(snapshot.version) : null;
        return watched != null ? watched : snapshot.evaluationOf(this);
    }

    /** Returns the evaluation that has held from a commit until now, if a watcher vouches for one. */
    @Nullable
    Evaluation<T> unchangedSince(long commit) {
        Link<T> known = link;
        return known != null && known.validFrom() <= commit ? known.evaluation() : null;
    }

    @Override
    long validFrom(Outcome<?> outcome) {
        Link<T> known = link;
        return known != null && known.evaluation().outcome.equals(outcome) ? known.validFrom() : Link.STALE;
    }

    @Override
    public boolean markStale() {
        Link<T> known = link;
        if (known == null || known.validFrom() == Link.STALE) return false;
        link = known.from(Link.STALE);
        return true;
    }

    Evaluation<T> evaluateIn(Snapshot snapshot) {
        Evaluation<T> seen = latest;
        Evaluation<T> valid = seen == null ? null : seen.validatedIn(snapshot);
        if (valid != null) return keep(valid, snapshot);
        // Within a batch, waiting for another reader's result would gain nothing.
        boolean locked = Batch.current() == null && lock.acquire();
        try {
            Evaluation<T> known = latest;
            valid = known == null || known.equals(seen) ? null : known.validatedIn(snapshot);
            if (valid != null) return keep(valid, snapshot);
            Evaluation<T> fresh = snapshot.evaluate(function);
            if (known != null && fresh.outcome.repeats(known.outcome))
                fresh = new Evaluation<>(known.outcome, fresh.inputs, fresh.version);
            return keep(fresh, snapshot);
        } finally {
            if (locked) lock.release();
        }
    }

    private Evaluation<T> keep(Evaluation<T> evaluation, Snapshot snapshot) {
        Evaluation<T> known = latest;
        if (!snapshot.metCycle && (known == null || known.version <= evaluation.version)) latest = evaluation;
        return evaluation;
    }
}
