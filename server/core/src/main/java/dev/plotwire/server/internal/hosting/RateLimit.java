package dev.plotwire.server.internal.hosting;

import java.util.function.LongSupplier;

/**
 * Lets through some events per second, and a burst such as a stalled link delivers when it recovers. Not thread-safe.
 */
final class RateLimit {
    private static final double BURST_SECONDS = 5;

    private final double perSecond;
    private final LongSupplier nanos;
    private double credit;
    private long last;

    RateLimit(double perSecond, LongSupplier nanos) {
        this.perSecond = perSecond;
        this.nanos = nanos;
        credit = BURST_SECONDS * perSecond;
        last = nanos.getAsLong();
    }

    boolean allows() {
        long now = nanos.getAsLong();
        credit = Math.min(BURST_SECONDS * perSecond, credit + (now - last) / 1e9 * perSecond) - 1;
        last = now;
        return credit >= 0;
    }
}
