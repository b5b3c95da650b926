package dev.plotwire.signals.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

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

    /** Reads the committed value or its failure, and watches its inputs either way. */
    public <T> Reading<T> read(Derived<T> derived) {
        var isAlreadyStale = new AtomicBoolean();
        // First, so that the next change is told even if this reading does not get to its end.
        synchronized (Snapshot.COMMIT_LOCK) {
            stale = false;
        }
        Reading<T> reading = Batch.outside(() -> Snapshot.within(snapshot -> {
            Reading<T> read = snapshot.readingOf(derived);
            Set<Cell<?>> cells = new HashSet<>();
            for (Source<?> input : read.inputs.keySet()) if (input instanceof Cell<?> cell) cells.add(cell);
            synchronized (Snapshot.COMMIT_LOCK) {
                // The function stopped short of some inputs, and a change of any is a chance to try again.
                if (read.outcome.isTransient()) cells.addAll(watched);
                watch(closed ? Set.of() : cells);
                isAlreadyStale.set(snapshot.isOutdatedFor(watched) && markStale());
            }
            return read;
        }));
        if (isAlreadyStale.get()) notifyStale();
        return reading;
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
