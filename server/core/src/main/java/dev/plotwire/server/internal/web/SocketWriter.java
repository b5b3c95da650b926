package dev.plotwire.server.internal.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes one write to a socket at a time. Pings and heartbeats go between the messages of a frame. */
final class SocketWriter {
    /** Starts to send one message. */
    interface Write extends Supplier<CompletableFuture<?>> {}

    private final Executor workers;
    private final Runnable onFailure;
    private final Map<String, Write> signals = new LinkedHashMap<>();
    private @Nullable Write frame;
    private boolean isBusy;
    private boolean isStopped;

    SocketWriter(Executor workers, Runnable onFailure) {
        this.workers = workers;
        this.onFailure = onFailure;
    }

    /** Sends a short message soon, unless one of its kind still waits. */
    void signal(String kind, Write write) {
        synchronized (this) {
            signals.putIfAbsent(kind, write);
        }
        start();
    }

    void transfer(FrameTransfer transfer, Runnable whenWritten) {
        synchronized (this) {
            frame = () -> transfer.writeNext().orElseGet(() -> finish(whenWritten));
        }
        start();
    }

    synchronized void stop() {
        isStopped = true;
        frame = null;
    }

    private CompletableFuture<?> finish(Runnable whenWritten) {
        synchronized (this) {
            frame = null;
        }
        whenWritten.run();
        return CompletableFuture.completedFuture(true);
    }

    private void start() {
        synchronized (this) {
            if (isBusy) return;
            isBusy = true;
        }
        writeOn();
    }

    private void writeOn() {
        try {
            for (Write write = next(); write != null; write = next()) {
                CompletableFuture<?> written = write.get();
                if (written.isDone() && !written.isCompletedExceptionally()) continue;
                // On a worker, since deflating the next message must not hold up the server's own thread.
                var unused = written.whenCompleteAsync(
                        (result, failure) -> {
                            if (failure == null) writeOn();
                            else onFailure.run();
                        },
                        workers);
                return;
            }
        } catch (RuntimeException | Error failure) {
            // Some servers throw once the socket is closed. Whatever the cause, the viewer has to start afresh.
            onFailure.run();
        }
    }

    private synchronized @Nullable Write next() {
        String kind = signals.keySet().stream().findFirst().orElse(null);
        Write write = isStopped ? null : kind != null ? signals.remove(kind) : frame;
        isBusy = write != null;
        return write;
    }
}
