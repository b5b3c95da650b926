package dev.plotwire.signals.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The writes of one thread, kept aside until they are committed together. No user code runs under the commit lock: if
 * another thread changed a cell that this batch updated, the updates are applied again to the new value.
 */
public final class Batch {
    private static final ThreadLocal<Batch> CURRENT = new ThreadLocal<>();

    private final Map<Cell<?>, PendingWrite<?>> writes = new LinkedHashMap<>();
    private final Map<Object, Runnable> checks = new LinkedHashMap<>();
    /** What takes back each step so far, for an inner batch that fails inside one that carries on. */
    private final Deque<Runnable> undo = new ArrayDeque<>();

    private Batch() {}

    /** Runs the body and commits its writes. Inside another batch, they become part of that one. */
    public static void run(Runnable body) {
        if (Snapshot.isOpen()) {
            throw new IllegalStateException(
                    "A derived signal's function must not change anything. Use subscribe for side effects.");
        }
        Batch outer = CURRENT.get();
        if (outer != null) {
            outer.runNested(body);
            return;
        }
        Batch batch = new Batch();
        Set<Watcher> stale;
        CURRENT.set(batch);
        try {
            body.run();
            stale = batch.commit();
        } finally {
            CURRENT.remove();
        }
        Watcher.tell(stale);
    }

    /** Has the running batch make a check, once per key, when all its writes are in. If that throws, none is kept. */
    public static void checkBeforeCommit(Object key, Runnable check) {
        Batch batch = required();
        if (batch.checks.putIfAbsent(key, check) == null) batch.undo.push(() -> batch.checks.remove(key));
    }

    /** Runs a function that sees committed values only. */
    static <R> R outside(Supplier<R> function) {
        Batch batch = CURRENT.get();
        CURRENT.remove();
        try {
            return function.get();
        } finally {
            if (batch != null) CURRENT.set(batch);
        }
    }

    static @Nullable Batch current() {
        return CURRENT.get();
    }

    static Batch required() {
        return Objects.requireNonNull(CURRENT.get());
    }

    <T> void set(Cell<T> cell, T value) {
        put(PendingWrite.replacing(cell, value));
    }

    <T> void update(Cell<T> cell, UnaryOperator<T> change) {
        PendingWrite<T> earlier = pendingWrite(cell);
        put((earlier != null ? earlier : PendingWrite.startingAtCurrent(cell)).then(change));
    }

    <T> @Nullable Outcome<T> pendingOutcome(Cell<T> cell) {
        PendingWrite<T> write = pendingWrite(cell);
        return write == null ? null : write.result();
    }

    @SuppressWarnings("unchecked")
    private <T> @Nullable PendingWrite<T> pendingWrite(Cell<T> cell) {
        return (PendingWrite<T>) writes.get(cell);
    }

    private void put(PendingWrite<?> write) {
        PendingWrite<?> earlier = writes.put(write.cell(), write);
        undo.push(earlier == null ? () -> writes.remove(write.cell()) : () -> writes.put(earlier.cell(), earlier));
    }

    private void runNested(Runnable body) {
        int mark = undo.size();
        try {
            body.run();
        } catch (Throwable e) {
            while (undo.size() > mark) undo.pop().run();
            throw e;
        }
    }

    private Set<Watcher> commit() {
        while (true) {
            checks.values().forEach(Runnable::run);
            synchronized (Snapshot.COMMIT_LOCK) {
                if (writes.values().stream().allMatch(PendingWrite::isCurrent)) return publish();
            }
            writes.replaceAll((cell, write) -> write.isCurrent() ? write : write.replayed());
        }
    }

    private Set<Watcher> publish() {
        Set<Watcher> stale = new LinkedHashSet<>();
        for (PendingWrite<?> write : writes.values()) {
            write.publish();
            WatchGraph.invalidate(write.cell(), stale);
        }
        return stale;
    }
}
