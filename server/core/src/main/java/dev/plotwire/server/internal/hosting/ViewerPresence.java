package dev.plotwire.server.internal.hosting;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Counts a figure's viewers, to decide whether a program whose work is done should stay for it. */
public final class ViewerPresence {
    /** A reload closes the old socket before it opens the new one. */
    private static final Duration RELOAD = Duration.ofSeconds(3);
    /** The time that a page which was fetched gets to connect. */
    private static final Duration LOADING = Duration.ofSeconds(30);

    private final LongSupplier clock;
    private int present;
    private boolean saidGoodbye;
    private long emptySince;
    private long expectedUntil;

    ViewerPresence(LongSupplier nanoClock) {
        clock = nanoClock;
        emptySince = clock.getAsLong();
        expectedUntil = emptySince;
    }

    public synchronized void expectSomeone() {
        expectedUntil = clock.getAsLong() + LOADING.toNanos();
    }

    synchronized void arrive() {
        present++;
        expectedUntil = clock.getAsLong();
    }

    synchronized void depart(boolean onPurpose) {
        present--;
        saidGoodbye = onPurpose;
        emptySince = clock.getAsLong();
    }

    /**
     * Returns whether someone is here or may still come.
     *
     * @param workEnded when the program's own threads ended, by the same clock
     */
    public synchronized boolean isWanted(long workEnded, Duration linger) {
        long now = clock.getAsLong();
        if (present > 0) return true;
        if (saidGoodbye) return now - emptySince < RELOAD.toNanos() || now - expectedUntil < 0;
        return Math.min(now - emptySince, now - workEnded) < linger.toNanos();
    }
}
