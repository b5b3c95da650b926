package dev.plotwire.internal.algorithms.downsampling;

import java.util.concurrent.CancellationException;

/** Shares work out among the cores, and gives it up when the thread that asked is interrupted. */
final class Parallel {
    /** Fewer elements than this are not worth a further thread. */
    private static final int LEAST_SHARE = 500_000;

    private final Thread asker = Thread.currentThread();

    static int worthUsing(long elements) {
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), elements / LEAST_SHARE));
    }

    void checkWanted() {
        if (asker.isInterrupted()) throw new CancellationException("Nobody waits for this view any more.");
    }
}
