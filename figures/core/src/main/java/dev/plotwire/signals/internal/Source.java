package dev.plotwire.signals.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something a reader can depend on: a {@link Cell} or a {@link Derived} value. */
abstract sealed class Source<T> permits Cell, Derived {
    /** What is watched and has read this. It is guarded by the commit lock, and null while there is none. */
    @Nullable
    Set<Dependent> dependents;

    abstract Evaluation<T> evaluationIn(Snapshot snapshot);

    /** Returns a commit since which this has had that outcome, or a mark of {@link Link}. It needs the commit lock. */
    abstract long validFrom(Outcome<?> outcome);

    /** Returns the value, and makes it an input of whatever is being derived on this thread. */
    public T get() {
        return Snapshot.within(snapshot -> snapshot.read(this)).get();
    }
}
