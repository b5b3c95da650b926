package dev.plotwire.server.internal;

import dev.plotwire.signals.internal.Failures;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** Runs tasks in order, one at a time, on a thread that it borrows only while there are any. */
final class SerialExecutor {
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private boolean draining;

    /** Queues a task, unless the pool has been shut down. */
    synchronized void execute(Runnable task, Executor pool) {
        tasks.add(task);
        if (draining) return;
        try {
            pool.execute(this::drain);
            draining = true;
        } catch (RejectedExecutionException closed) {
            tasks.clear();
        }
    }

    private void drain() {
        for (Runnable task = next(); task != null; task = next()) Failures.guard(task);
    }

    private synchronized @Nullable Runnable next() {
        draining = !tasks.isEmpty();
        return tasks.poll();
    }
}
