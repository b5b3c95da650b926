package dev.plotwire.signals.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A derived value as it was read at one moment, with the versions of all signals that it rested on. */
public final class Reading<T> {
    final Evaluation<T> evaluation;
    final long version;
    private volatile @Nullable Map<Source<?>, Evaluation<?>> allInputs;

    Reading(Evaluation<T> evaluation, long version) {
        this.evaluation = evaluation;
        this.version = version;
    }

    /** Reads a value without watching it. */
    public static <T> Reading<T> of(Derived<T> derived) {
        return Snapshot.within(snapshot -> new Reading<>(snapshot.versionOf(derived), snapshot.version));
    }

    /** Returns the value, or throws what its function threw. */
    public T get() {
        return evaluation.outcome.get();
    }

    /** Runs a pure function that finds those signals as they were then, and all others as they are now. */
    public <R> R asThen(Supplier<R> function) {
        return Snapshot.within(this, snapshot -> function.get());
    }

    /** Returns the versions of the direct and indirect inputs, without those that are known not to have changed. */
    Map<Source<?>, Evaluation<?>> inputsThen() {
        Map<Source<?>, Evaluation<?>> known = allInputs;
        if (known != null) return known;
        Map<Source<?>, Evaluation<?>> found = new HashMap<>();
        boolean isComplete = true;
        for (Deque<Evaluation<?>> toVisit = new ArrayDeque<>(List.of(evaluation)); !toVisit.isEmpty(); ) {
            for (var input : toVisit.pop().inputs.entrySet()) {
                if (input.getKey() instanceof Derived<?> derived && derived.unchangedSince(version) != null)
                    isComplete = false;
                else if (found.put(input.getKey(), input.getValue()) == null) toVisit.push(input.getValue());
            }
        }
        if (isComplete) allInputs = found;
        return found;
    }
}
