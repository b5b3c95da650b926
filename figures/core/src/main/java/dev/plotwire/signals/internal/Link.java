package dev.plotwire.signals.internal;

import java.util.Set;

/**
 * The evaluation of a derived value that is being watched.
 *
 * @param inputs the sources that list the value among their dependents
 * @param validFrom the commit since which none of them has changed, or {@code STALE} or {@code UNRELIABLE}
 */
record Link<T>(Evaluation<T> evaluation, Set<Source<?>> inputs, long validFrom) {
    /** An input may have changed, and all dependents have been told. */
    static final long STALE = Long.MAX_VALUE;
    /** No change has been told, but the evaluation must not be reused: it ran out of memory or met a cycle. */
    static final long UNRELIABLE = STALE - 1;

    Link<T> from(long commit) {
        return new Link<>(evaluation, inputs, commit);
    }
}
