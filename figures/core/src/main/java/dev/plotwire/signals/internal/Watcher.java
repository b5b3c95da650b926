package dev.plotwire.signals.internal;

import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Reads a value, and says once when it may have changed. */
public final class Watcher implements Dependent {
    private static final AtomicLong COUNT = new AtomicLong();

    /** Figures hear first, so that a slow subscriber holds none of them up. */
    private static final Comparator<Watcher> ORDER = Comparator.<Watcher, Boolean>comparing(
                    watcher -> watcher.runsUserCode)
            .thenComparingLong(watcher -> watcher.number);

    private final long number = COUNT.incrementAndGet();
    private final Runnable onStale;
    private final boolean runsUserCode;

    // All guarded by the commit lock.
    private Set<Source<?>> watched = Set.of();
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

    static void tell(Set<Watcher> stale) {
        stale.stream().sorted(ORDER).forEachOrdered(watcher -> watcher.onStale.run());
    }

    /** Reads the committed value or its failure, and watches its inputs either way. */
    public <T> Reading<T> read(Derived<T> derived) {
        var graph = new WatchGraph();
        synchronized (Snapshot.COMMIT_LOCK) {
            stale = false;
            watch(closed ? Set.of() : Set.of(derived), graph);
        }
        Reading<T> reading;
        try {
            reading = Batch.outside(() -> Snapshot.within(snapshot -> {
                Reading<T> read = Reading.of(derived);
                graph.link(derived, read.evaluation, snapshot);
                return read;
            }));
        } catch (Throwable e) {
            // The next change must be told even though this reading did not get to its end.
            synchronized (Snapshot.COMMIT_LOCK) {
                WatchGraph.listenAgain(derived);
            }
            throw e;
        }
        synchronized (Snapshot.COMMIT_LOCK) {
            if (!closed && derived.validFrom(reading.evaluation.outcome) == Link.STALE && markStale())
                graph.stale.add(this);
        }
        graph.finish();
        return reading;
    }

    public void close() {
        var graph = new WatchGraph();
        synchronized (Snapshot.COMMIT_LOCK) {
            closed = true;
            watch(Set.of(), graph);
        }
        graph.finish();
    }

    @Override
    public boolean markStale() {
        boolean wasFresh = !stale;
        stale = true;
        return wasFresh;
    }

    private void watch(Set<Source<?>> sources, WatchGraph graph) {
        graph.rewire(this, watched, sources);
        watched = sources;
    }
}
