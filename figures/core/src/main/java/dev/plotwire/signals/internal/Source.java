package dev.plotwire.signals.internal;

/** Something a reader can depend on: a {@link Cell} or a {@link Derived} value. */
abstract sealed class Source<T> permits Cell, Derived {
    abstract Outcome<T> outcomeIn(Snapshot snapshot);

    /** Returns the value, and makes it an input of whatever is being derived on this thread. */
    public T get() {
        return Snapshot.within(snapshot -> snapshot.read(this)).get();
    }
}
