package dev.plotwire.signals.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thread's view of all cells as they were at one moment. It copies nothing: a commit hands the values it replaces
 * to every open snapshot, so a reader holds at most one old value per cell and never makes a writer wait.
 */
public final class Snapshot {
    static final Object COMMIT_LOCK = new Object();

    private static final ThreadLocal<Snapshot> CURRENT = new ThreadLocal<>();
    private static final List<Snapshot> OPEN = new ArrayList<>();
    private static long commits;

    private final Map<Cell<?>, Outcome<?>> replaced = new ConcurrentHashMap<>();
    private final Map<Derived<?>, Evaluation<?>> evaluated = new HashMap<>();
    private final Set<Object> underWay = new HashSet<>();
    /** The versions that stand in for the current ones, when an earlier reading is looked at again. */
    private Map<Source<?>, Evaluation<?>> earlier = Map.of();

    final long version;
    private @Nullable Map<Source<?>, Evaluation<?>> inputs;

    /** A function that ran into a cycle did not get to read all its inputs, so its result must not be kept. */
    boolean metCycle;

    private Snapshot(long version) {
        this.version = version;
    }

    static boolean isOpen() {
        return CURRENT.get() != null;
    }

    /** Runs a function in this thread's snapshot, opening one if there is none. */
    static <R> R within(Function<Snapshot, R> function) {
        Snapshot snapshot = CURRENT.get();
        return snapshot != null ? function.apply(snapshot) : within(null, function);
    }

    /** Opens a snapshot on a thread that has none. */
    static <R> R within(@Nullable Reading<?> earlier, Function<Snapshot, R> function) {
        Snapshot snapshot;
        synchronized (COMMIT_LOCK) {
            snapshot = new Snapshot(earlier == null ? commits : earlier.version);
            OPEN.add(snapshot);
        }
        CURRENT.set(snapshot);
        try {
            // Only now that the snapshot is open, so that what is left out as unchanged is unchanged in it.
            if (earlier != null) snapshot.earlier = earlier.inputsThen();
            return function.apply(snapshot);
        } finally {
            CURRENT.remove();
            synchronized (COMMIT_LOCK) {
                OPEN.remove(snapshot);
            }
        }
    }

    /**
     * Reads several values from one moment, on behalf of a signal that caches nothing.
     *
     * @param reader that signal, by which a cycle through it is noticed and named
     */
    public static <R> R readFor(Object reader, Supplier<R> function) {
        return within(snapshot -> snapshot.guarded(reader, function));
    }

    /** Installs a new value. The caller holds the commit lock. */
    static <T> void publish(Cell<T> cell, Outcome<T> outcome) {
        for (Snapshot snapshot : OPEN) snapshot.replaced.putIfAbsent(cell, cell.current);
        cell.current = outcome;
        commits++;
    }

    boolean isUnderWay(Source<?> source) {
        return underWay.contains(source);
    }

    <T> Outcome<T> read(Source<T> source) {
        Evaluation<T> found = versionOf(source);
        if (inputs != null) inputs.put(source, found);
        return found.outcome;
    }

    @SuppressWarnings("unchecked")
    <T> Evaluation<T> versionOf(Source<T> source) {
        Evaluation<T> then = (Evaluation<T>) earlier.get(source);
        return then != null ? then : source.evaluationIn(this);
    }

    @SuppressWarnings("unchecked")
    <T> Outcome<T> outcomeOf(Cell<T> cell) {
        Batch batch = Batch.current();
        Outcome<T> pending = batch == null ? null : batch.pendingOutcome(cell);
        if (pending != null) return pending;
        // The cell first: a commit fills in `replaced` before it changes the cell.
        Outcome<T> latest = cell.current;
        return (Outcome<T>) replaced.getOrDefault(cell, latest);
    }

    @SuppressWarnings("unchecked")
    <T> Evaluation<T> evaluationOf(Derived<T> derived) {
        Evaluation<T> evaluation = (Evaluation<T>) evaluated.get(derived);
        if (evaluation == null) {
            evaluation = guarded(derived, () -> derived.evaluateIn(this));
            evaluated.put(derived, evaluation);
        }
        return evaluation;
    }

    <T> Evaluation<T> evaluate(Supplier<? extends T> function) {
        Map<Source<?>, Evaluation<?>> outer = inputs;
        Map<Source<?>, Evaluation<?>> own = new LinkedHashMap<>();
        inputs = own;
        try {
            return new Evaluation<>(Outcome.attempt(function), own, version);
        } finally {
            inputs = outer;
        }
    }

    /** Returns whether its evaluations may stand for those of any other snapshot of the same version. */
    boolean isReliable() {
        return !metCycle && earlier.isEmpty();
    }

    private <R> R guarded(Object reader, Supplier<R> function) {
        if (!underWay.add(reader)) {
            metCycle = true;
            String name = reader instanceof Derived ? "A derived signal" : reader.toString();
            throw new IllegalStateException(name + " depends on itself. Break the cycle of bindings.");
        }
        try {
            return function.get();
        } finally {
            underWay.remove(reader);
        }
    }
}
