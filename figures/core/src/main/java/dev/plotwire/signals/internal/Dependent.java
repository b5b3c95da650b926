package dev.plotwire.signals.internal;

/** A watcher, or a derived value that one has read. A commit tells it when an input may have changed. */
sealed interface Dependent permits Derived, Watcher {
    /** Returns whether this is news. The caller holds the commit lock. */
    boolean markStale();
}
