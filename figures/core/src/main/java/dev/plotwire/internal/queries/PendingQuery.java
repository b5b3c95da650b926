package dev.plotwire.internal.queries;

import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.primitives.ViewDrawing;
import dev.plotwire.internal.scene.primitives.ViewReducer;
import dev.plotwire.internal.support.Log;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** The view query that one viewer has running for one plot, and the last answer, which it shows meanwhile. */
final class PendingQuery {
    private final Runnable onAnswer;
    private @Nullable Asked asked;
    private @Nullable ViewDrawing shown;
    private boolean wasCutShort;
    boolean isAwaited;
    int arrived;

    @Nullable
    String failure;

    private record Asked(ViewQueryCache cache, ViewQueryCache.Job job, Viewport viewport) {}

    PendingQuery(Runnable onAnswer) {
        this.onAnswer = onAnswer;
    }

    /** Starts a query, unless it equals the last one. Returns the job that it started or joined. */
    Optional<ViewQueryCache.Job> ask(ViewQuery query, Viewport viewport) {
        Asked last = asked;
        if (last != null) {
            if (last.job.key.equals(query.key())) return Optional.empty();
            boolean isRunning = !last.job.isDone();
            // Data that change faster than they are reduced would otherwise never be shown.
            if (isRunning && wasCutShort && last.viewport.equals(viewport)) return Optional.empty();
            if (!isRunning && isAwaited) collect(last.job, null);
            wasCutShort = isRunning;
            cancel();
        }
        asked = new Asked(query.cache(), query.cache().ask(query.reducer(), query.view(), onAnswer), viewport);
        isAwaited = true;
        return Optional.of(asked.job);
    }

    /** Returns the newest picture that there is. */
    ViewDrawing look(ViewQuery query) {
        ViewQueryCache.Job job = Objects.requireNonNull(asked).job;
        if (job.isDone() && job.key.equals(query.key())) collect(job, query.reducer());
        if (shown == null) shown = new ViewDrawing(query.reducer().blank());
        return shown;
    }

    void cancel() {
        if (asked != null) asked.cache.leave(asked.job, onAnswer);
    }

    /**
     * Stores a finished query. The reducer is null if the data have changed since, and the answer then keeps its look.
     */
    private void collect(ViewQueryCache.Job job, @Nullable ViewReducer reducer) {
        if (isAwaited) arrived++;
        isAwaited = false;
        try {
            shown = reducer == null ? job.get().lastDrawn() : job.get().drawnAs(reducer);
            failure = null;
        } catch (ExecutionException e) {
            fail(Objects.requireNonNull(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (Throwable e) {
            fail(e);
        }
    }

    private void fail(Throwable cause) {
        if (!ViewQueryCache.describe(cause).equals(failure))
            Log.error("A plot's data for a view cannot be had; the viewer keeps the last picture", cause);
        failure = ViewQueryCache.describe(cause);
    }
}
