package dev.plotwire.signals.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Keeps the references from sources to the derived values and watchers that depend on them. A commit follows these to
 * mark what it made stale, so the next reading visits nothing else. They exist only on the way to a watcher, so
 * whatever is not watched can be collected.
 *
 * <p>An instance makes one change to the graph. It takes the commit lock for one value at a time, so that a large
 * figure holds up no other.
 */
final class WatchGraph {
    /** The watchers that {@link #finish} has to tell. */
    final Set<Watcher> stale = new HashSet<>();

    private final Set<Derived<?>> visited = new HashSet<>();
    private final Deque<Source<?>> released = new ArrayDeque<>();

    /** Marks all that depends on a source, and collects the watchers among that. The caller holds the commit lock. */
    static void invalidate(Source<?> changed, Set<Watcher> stale) {
        if (changed.dependents == null) return;
        for (Deque<Dependent> toMark = new ArrayDeque<>(changed.dependents); !toMark.isEmpty(); ) {
            Dependent next = toMark.pop();
            if (!next.markStale()) continue;
            if (next instanceof Watcher watcher) stale.add(watcher);
            if (next instanceof Derived<?> derived && derived.dependents != null) toMark.addAll(derived.dependents);
        }
    }

    /** Makes a stale value that was not read again pass on the next change. The caller holds the commit lock. */
    static <T> void listenAgain(Source<T> source) {
        if (!(source instanceof Derived<T> derived)) return;
        Link<T> link = derived.link;
        if (link == null || link.validFrom() != Link.STALE) return;
        derived.link = link.from(Link.UNRELIABLE);
        link.inputs().forEach(WatchGraph::listenAgain);
    }

    /** Moves a dependent from some sources to others. The caller holds the commit lock. */
    void rewire(Dependent dependent, Set<Source<?>> before, Set<Source<?>> after) {
        for (Source<?> input : after) {
            if (input.dependents == null) input.dependents = new HashSet<>(2);
            input.dependents.add(dependent);
        }
        for (Source<?> input : before) {
            if (after.contains(input) || input.dependents == null) continue;
            input.dependents.remove(dependent);
            if (input.dependents.isEmpty()) input.dependents = null;
            released.push(input);
        }
    }

    /** Links a value and its inputs to their evaluations in a snapshot, unless they are linked to current ones. */
    @SuppressWarnings("unchecked")
    <T> void link(Derived<T> derived, Evaluation<?> read, Snapshot snapshot) {
        var evaluation = (Evaluation<T>) read;
        if (derived.unchangedSince(Link.UNRELIABLE - 1) != null
                || !visited.add(derived)
                || !attach(derived, evaluation)) return;
        evaluation.inputs.forEach((input, version) -> {
            if (input instanceof Derived<?> inner) link(inner, version, snapshot);
        });
        synchronized (Snapshot.COMMIT_LOCK) {
            Link<T> link = derived.link;
            if (link == null || !link.evaluation().equals(evaluation)) return;
            long from = snapshot.isReliable() && !evaluation.outcome.isTransient() ? snapshot.version : Link.UNRELIABLE;
            for (var input : evaluation.inputs.entrySet())
                from = Math.max(from, input.getKey().validFrom(input.getValue().outcome));
            if (from != Link.STALE) derived.link = link.from(from);
            else if (derived.markStale()) invalidate(derived, stale);
        }
    }

    /** Unlinks the values that no watcher depends on any more, and tells the watchers that are stale. */
    void finish() {
        while (!released.isEmpty()) {
            if (!(released.pop() instanceof Derived<?> derived)) continue;
            synchronized (Snapshot.COMMIT_LOCK) {
                Link<?> link = derived.link;
                if (link == null || derived.dependents != null) continue;
                rewire(derived, link.inputs(), Set.of());
                derived.link = null;
            }
        }
        Watcher.tell(stale);
    }

    /** Returns false if another thread has meanwhile linked the value, or has stopped watching it. */
    private <T> boolean attach(Derived<T> derived, Evaluation<T> evaluation) {
        synchronized (Snapshot.COMMIT_LOCK) {
            Link<T> old = derived.link;
            if (derived.dependents == null || (old != null && old.validFrom() < Link.UNRELIABLE)) return false;
            Set<Source<?>> before = old == null ? Set.of() : old.inputs();
            Set<Source<?>> inputs = evaluation.inputs.keySet();
            if (evaluation.outcome.isTransient()) {
                // The function stopped short of some inputs, and a change of any is a chance to try again.
                inputs = new HashSet<>(inputs);
                inputs.addAll(before);
                before.forEach(WatchGraph::listenAgain);
            }
            rewire(derived, before, inputs);
            derived.link = new Link<>(evaluation, inputs, old == null ? Link.STALE : old.validFrom());
            return true;
        }
    }
}
