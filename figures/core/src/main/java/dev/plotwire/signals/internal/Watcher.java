package dev.plotwire.signals.internal;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Reads a value and says once when it may have changed. Watchers are the only references from a cell to what depends on
 * it, so whatever is no longer watched can be collected.
 */
public final class Watcher {
    private final Runnable onStale;
    final boolean runsUserCode;
    // All guarded by the commit lock.
    private Set<Cell<?>> watched = Set.of();
    private boolean stale;
    private boolean closed;

    /** Creates a watcher whose {@code onStale} runs on the thread that made the change, outside any lock. */
    public Watcher(Runnable onStale) {
        this(onStale, false);
    }

    Watcher(Runnable onStale, boolean runsUserCode) {
        this.onStale = onStale;
        this.runsUserCode = runsUserCode;
    }

    /** Returns the committed value, or throws what its function threw, and watches its inputs either way. */
    public <T> T read(Derived<T> derived) {
        return outcomeOf(derived).get();
    }

    <T> Outcome<T> outcomeOf(Derived<T> derived) {
        record Reading<T>(Outcome<T> outcome, boolean alreadyStale) {}
        Reading<T> reading = Batch.outside(() -> Snapshot.within(snapshot -> {
            Evaluation<T> evaluation = snapshot.evaluationOf(derived);
            Set<Cell<?>> cells = snapshot.cellsBehind(evaluation);
            synchronized (Snapshot.COMMIT_LOCK) {
                watch(closed ? Set.of() : cells);
                stale = snapshot.isOutdatedFor(watched);
                return new Reading<>(evaluation.outcome(), stale);
            }
        }));
        if (reading.alreadyStale()) notifyStale();
        return reading.outcome();
    }

    public void close() {
        synchronized (Snapshot.COMMIT_LOCK) {
            closed = true;
            watch(Set.of());
        }
    }

    /** Returns whether this is news. */
    boolean markStale() {
        boolean wasFresh = !stale;
        stale = true;
        return wasFresh;
    }

    void notifyStale() {
        onStale.run();
    }

    private void watch(Set<Cell<?>> cells) {
        for (Cell<?> cell : watched) {
            if (cells.contains(cell) || cell.watchers == null) continue;
            cell.watchers.remove(this);
            if (cell.watchers.isEmpty()) cell.watchers = null;
        }
        for (Cell<?> cell : cells) {
            if (cell.watchers == null) cell.watchers = new LinkedHashSet<>(2);
            cell.watchers.add(this);
        }
        watched = cells;
    }
}
