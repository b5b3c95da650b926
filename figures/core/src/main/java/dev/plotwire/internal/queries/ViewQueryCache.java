package dev.plotwire.internal.queries;

import dev.plotwire.internal.scene.primitives.ViewDrawing;
import dev.plotwire.internal.scene.primitives.ViewReducer;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.signals.internal.TaskQueue;
import dev.plotwire.sources.View;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;

/**
 * Runs and caches one plot's view queries, for all its viewers and exports. Equal queries share one job, and a failure
 * is not cached.
 */
final class ViewQueryCache {
    private static final int MOST_RUNNING = 2;
    private static final int MOST_KEPT = 64;
    private static final long MOST_KEPT_NUMBERS = 6_000_000;

    /** The cache's key. */
    record Key(Object source, View view) {}

    private final TaskQueue queue = new TaskQueue(MOST_RUNNING);
    private final Executor threads;
    /** The least recently asked for come first. */
    private final Map<Key, Job> jobs = new LinkedHashMap<>(16, 0.75f, true);

    ViewQueryCache(Executor threads) {
        this.threads = threads;
    }

    /** An answer, and its drawing in the style that was last asked for. */
    static final class Answer {
        private final Object value;
        private final View view;
        private ViewReducer style;
        private ViewDrawing drawn;

        Answer(ViewReducer reducer, View view) {
            this.view = view;
            value = reducer.answer(view);
            style = reducer;
            drawn = reducer.draw(value, view);
        }

        synchronized ViewDrawing lastDrawn() {
            return drawn;
        }

        @SuppressWarnings("ReferenceEquality") // A reducer is made anew only when its plot has changed.
        synchronized ViewDrawing drawnAs(ViewReducer reducer) {
            if (reducer != style) drawn = reducer.draw(value, view);
            style = reducer;
            return drawn;
        }
    }

    /** The work on one answer. */
    static final class Job extends FutureTask<Answer> {
        final Key key;
        private final long size;
        private final List<Runnable> waiters = new CopyOnWriteArrayList<>();
        private volatile boolean hasFailed;

        private Job(Key key, ViewReducer reducer) {
            super(() -> new Answer(reducer, key.view));
            this.key = key;
            size = reducer.sizeOf(key.view);
        }

        @Override
        protected void setException(Throwable failure) {
            hasFailed = true;
            super.setException(failure);
        }

        @Override
        protected void done() {
            if (!isCancelled()) waiters.forEach(Runnable::run);
        }
    }

    /**
     * Returns a job, which calls the waiter when it ends unless it has already. The waiter has to {@link #leave} it.
     */
    synchronized Job ask(ViewReducer reducer, View view, Runnable waiter) {
        var key = new Key(reducer.source(), view);
        // The answers for earlier data would keep those alive.
        jobs.values().removeIf(job -> job.hasFailed || !job.key.source.equals(key.source));
        Job job = jobs.get(key);
        boolean isNew = job == null;
        if (job == null) job = new Job(key, reducer);
        job.waiters.add(waiter);
        if (isNew) {
            jobs.put(key, job);
            queue.execute(job, threads);
            forgetOldest();
        }
        return job;
    }

    /** Cancels a job that nobody else waits for. */
    synchronized void leave(Job job, Runnable waiter) {
        job.waiters.remove(waiter);
        if (!job.waiters.isEmpty() || !job.cancel(true)) return;
        queue.remove(job);
        jobs.remove(job.key, job);
    }

    /** Waits for an answer, and throws what its source threw. */
    ViewDrawing await(ViewReducer reducer, View view) {
        Runnable waiter = () -> {};
        Job job = ask(reducer, view, waiter);
        try {
            return job.get().drawnAs(reducer);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) throw error;
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while waiting for a plot's data.");
        } finally {
            leave(job, waiter);
        }
    }

    static String describe(Throwable failure) {
        return Failures.messageOf(failure).orElse(Failures.typeOf(failure));
    }

    private void forgetOldest() {
        long size = jobs.values().stream().mapToLong(job -> job.size).sum();
        for (Iterator<Job> oldest = jobs.values().iterator();
                oldest.hasNext() && (size > MOST_KEPT_NUMBERS || jobs.size() > MOST_KEPT); ) {
            Job job = oldest.next();
            if (!job.isDone()) continue;
            size -= job.size;
            oldest.remove();
        }
    }
}
