package dev.plotwire.scenes.internal;

import dev.plotwire.logging.internal.Log;
import dev.plotwire.primitives.internal.Detail;
import dev.plotwire.primitives.internal.Detailed;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** One viewer's wait for the answers of one plot, and what it sees meanwhile. */
final class Wish {
    private final Runnable onAnswer;
    private @Nullable Asked asked;
    private @Nullable Detailed shown;
    private boolean wasCutShort;
    boolean isAwaited;
    int arrived;

    @Nullable
    String failure;

    private record Asked(Feed feed, Feed.Job job, Viewpoint viewpoint) {}

    Wish(Runnable onAnswer) {
        this.onAnswer = onAnswer;
    }

    /** Asks a question unless it was the last one. Returns the job that it started or joined. */
    Optional<Feed.Job> ask(Question question, Viewpoint viewpoint) {
        Asked last = asked;
        if (last != null) {
            if (last.job.key.equals(question.key())) return Optional.empty();
            boolean isRunning = !last.job.isDone();
            // Data that change faster than they are reduced would otherwise never be shown.
            if (isRunning && wasCutShort && last.viewpoint.equals(viewpoint)) return Optional.empty();
            if (!isRunning && isAwaited) collect(last.job, null);
            wasCutShort = isRunning;
            cancel();
        }
        asked = new Asked(
                question.feed(), question.feed().ask(question.detail(), question.view(), onAnswer), viewpoint);
        isAwaited = true;
        return Optional.of(asked.job);
    }

    /** Returns the newest picture that there is. */
    Detailed look(Question question) {
        Feed.Job job = Objects.requireNonNull(asked).job;
        if (job.isDone() && job.key.equals(question.key())) collect(job, question.detail());
        if (shown == null) shown = new Detailed(question.detail().blank());
        return shown;
    }

    void cancel() {
        if (asked != null) asked.feed.leave(asked.job, onAnswer);
    }

    /** Takes no detail for an answer that is out of date, which stays as it was drawn. */
    private void collect(Feed.Job job, @Nullable Detail detail) {
        if (isAwaited) arrived++;
        isAwaited = false;
        try {
            shown = detail == null ? job.get().lastDrawn() : job.get().drawnAs(detail);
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
        if (!Feed.describe(cause).equals(failure))
            Log.error("A plot's data for a view cannot be had; the viewer keeps the last picture", cause);
        failure = Feed.describe(cause);
    }
}
