package dev.plotwire.signals.internal;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** Starts tasks in order, a limited number at a time, on threads that it borrows only while there are any. */
public final class TaskQueue {
    private final int mostRunning;
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private int running;

    public TaskQueue(int mostRunning) {
        this.mostRunning = mostRunning;
    }

    /** Queues a task, unless the pool has been shut down. */
    public synchronized void execute(Runnable task, Executor pool) {
        tasks.add(task);
        if (running == mostRunning) return;
        try {
            pool.execute(this::drain);
            running++;
        } catch (RejectedExecutionException closed) {
            tasks.clear();
        }
    }

    /** Forgets a task that has not started. */
    public synchronized void remove(Runnable task) {
        tasks.remove(task);
    }

    private void drain() {
        for (Runnable task = next(); task != null; task = next()) {
            Failures.guard(task);
            // An interrupt that was meant for this task would otherwise end the next one.
            var unused = Thread.interrupted();
        }
    }

    private synchronized @Nullable Runnable next() {
        if (tasks.isEmpty()) running--;
        return tasks.poll();
    }
}
