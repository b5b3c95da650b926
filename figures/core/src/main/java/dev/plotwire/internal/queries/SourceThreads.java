package dev.plotwire.internal.queries;

import dev.plotwire.signals.internal.TaskQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * One figure's share of the threads on which all sources run. The share is small, so hung ones stop no other figure.
 */
final class SourceThreads implements Executor {
    static final int MOST_PER_FIGURE = 12;
    private static final int MOST_IN_ALL = 48;

    private static final TaskQueue ALL = new TaskQueue(MOST_IN_ALL);
    /** Unlike a fixed pool, it starts a thread only when none is idle. */
    private static final Executor THREADS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                var thread = new Thread(task, "plotwire-view");
                thread.setDaemon(true);
                return thread;
            });

    private final TaskQueue own = new TaskQueue(MOST_PER_FIGURE);

    @Override
    public void execute(Runnable task) {
        own.execute(task, share -> ALL.execute(share, THREADS));
    }
}
