package dev.plotwire.signals.internal;

import java.util.Map;

/** One run of a function: what it gave, and which version of each input it read, in the order of reading. */
final class Evaluation<T> {
    private final Outcome<T> outcome;
    private final Map<Source<?>, Outcome<?>> inputs;
    private final long version;

    Evaluation(Outcome<T> outcome, Map<Source<?>, Outcome<?>> inputs, long version) {
        this.outcome = outcome;
        this.inputs = inputs;
        this.version = version;
    }

    Outcome<T> outcome() {
        return outcome;
    }

    Map<Source<?>, Outcome<?>> inputs() {
        return inputs;
    }

    long version() {
        return version;
    }

    Evaluation<T> with(Outcome<T> equalOutcome) {
        return new Evaluation<>(equalOutcome, inputs, version);
    }

    boolean holdsIn(Snapshot snapshot) {
        if (outcome.isTransient()) return false;
        // In order, and no further than the first change: later inputs may only make sense given the earlier ones.
        for (var input : inputs.entrySet()) {
            if (snapshot.isUnderWay(input.getKey())
                    || !snapshot.versionOf(input.getKey()).equals(input.getValue())) return false;
        }
        return true;
    }
}
