package dev.plotwire.server.internal.web;

import dev.plotwire.signals.internal.TaskQueue;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * One figure's downloads. They wait here and not on the server's threads, so a hung source holds up only its figure.
 */
final class DownloadQueue {
    private static final int MOST_RUNNING = 4;
    static final int MOST_WAITING = 256;

    private final TaskQueue queue = new TaskQueue(MOST_RUNNING);
    private final Set<CompletableFuture<byte[]>> unfinished = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Executor workers;
    private boolean isClosed;

    DownloadQueue(Executor workers) {
        this.workers = workers;
    }

    /** The result fails with a {@code TimeoutException} after {@code longest}, which also interrupts the work. */
    synchronized CompletableFuture<byte[]> add(Callable<byte[]> work, Duration longest) {
        if (unfinished.size() >= MOST_WAITING)
            throw new Refusal(429, MOST_WAITING + " downloads of this figure are waiting already.");
        var file = new CompletableFuture<byte[]>();
        var task = new FutureTask<>(work) {
            @Override
            protected void set(byte[] bytes) {
                super.set(bytes);
                file.complete(bytes);
            }

            @Override
            protected void setException(Throwable failure) {
                super.setException(failure);
                file.completeExceptionally(failure);
            }
        };
        unfinished.add(file);
        var unused = file.orTimeout(longest.toMillis(), TimeUnit.MILLISECONDS).whenComplete((bytes, failure) -> {
            forget(file);
            task.cancel(true);
            queue.remove(task);
        });
        if (isClosed) file.cancel(true);
        else queue.execute(task, workers);
        return file;
    }

    @SuppressWarnings("CollectionUndefinedEquality") // The set compares by identity.
    private synchronized void forget(CompletableFuture<byte[]> file) {
        unfinished.remove(file);
    }

    synchronized void close() {
        isClosed = true;
        List.copyOf(unfinished).forEach(file -> file.cancel(true));
    }
}
