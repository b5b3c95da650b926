package dev.plotwire.server.internal.hosting;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits without checked exceptions. An interrupt ends the wait, and stays set. */
public final class Waiting {
    private Waiting() {}

    public static void until(Future<?> event) {
        atMost(Duration.ofNanos(Long.MAX_VALUE), event);
    }

    public static void atMost(Duration limit, Future<?> event) {
        try {
            event.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException over) {
            // Either way there is nothing left to wait for.
        }
    }
}
