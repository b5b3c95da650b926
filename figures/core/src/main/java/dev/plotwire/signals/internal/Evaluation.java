package dev.plotwire.signals.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version of a source: its outcome and, for a derived value, the version of each input in the order of reading. */
final class Evaluation<T> {
    final Outcome<T> outcome;
    final Map<Source<?>, Evaluation<?>> inputs;
    /** The commit that the snapshot in which it was made had reached. */
    final long version;

    Evaluation(Outcome<T> outcome, Map<Source<?>, Evaluation<?>> inputs, long version) {
        this.outcome = outcome;
        this.inputs = inputs;
        this.version = version;
    }

    /** Returns this evaluation with the snapshot's versions of its inputs, or null if one has another outcome there. */
    @Nullable
    Evaluation<T> validatedIn(Snapshot snapshot) {
        if (outcome.isTransient()) return null;
        Map<Source<?>, Evaluation<?>> renewed = null;
        // In order, and no further than the first change: later inputs may only make sense given the earlier ones.
        for (var input : inputs.entrySet()) {
            if (snapshot.isUnderWay(input.getKey())) return null;
            Evaluation<?> now = snapshot.versionOf(input.getKey());
            if (!now.outcome.equals(input.getValue().outcome)) return null;
            if (input.getKey() instanceof Cell || now.equals(input.getValue())) continue;
            if (renewed == null) renewed = new LinkedHashMap<>(inputs);
            renewed.put(input.getKey(), now);
        }
        return renewed == null ? this : new Evaluation<>(outcome, renewed, snapshot.version);
    }
}
