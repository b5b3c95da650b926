package dev.plotwire.server.internal;

import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.wire.Frame;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;

/** One viewer's WebSocket. It sends frames without blocking or copying, and drops a peer that has gone silent. */
final class Socket {
    private static final int PINGS_PER_SILENCE = 4;
    /** A peer that has not answered a goodbye by then is cut off. */
    private static final Duration PARTING = Duration.ofSeconds(5);
    /** A ping waits behind the frame before it, so the deadline allows for that frame on a link this slow. */
    private static final long SLOWEST_BYTES_PER_SECOND = 32 * 1024;

    /** Completes when the reason for closing has been written. */
    final CompletableFuture<Boolean> told = new CompletableFuture<>();

    private final Session session;
    private final Scheduler scheduler;
    private final Duration silence;
    private final boolean isFar;
    private volatile long lastHeard = System.nanoTime();
    private volatile long lastFrameBytes;

    Socket(Session session, Scheduler scheduler, Duration silence, boolean isFar) {
        this.isFar = isFar;
        this.silence = silence;
        this.session = session;
        this.scheduler = scheduler;
        scheduler.schedule(this::checkPulse, silence.dividedBy(PINGS_PER_SILENCE));
    }

    /** Returns whether a close status means that the viewer left on purpose. */
    static boolean isGoodbye(int status) {
        return status == StatusCode.NORMAL || status == StatusCode.SHUTDOWN;
    }

    void heardFrom() {
        lastHeard = System.nanoTime();
    }

    /** Starts to send a frame. The next may follow only after {@code whenWritten}. */
    void send(Frame frame, Runnable whenWritten) {
        lastFrameBytes = frame.size();
        new Transfer(session, frame, isFar, whenWritten).iterate();
    }

    /** Cuts the connection without a reason, so that the client comes back. */
    void drop() {
        session.disconnect();
    }

    /** Closes the socket, and tells the client why. */
    void close(CloseCode code, String reason) {
        session.close(code.code, reason, Callback.from(() -> told.complete(true), told::completeExceptionally));
        scheduler.schedule(session::disconnect, PARTING);
    }

    private void checkPulse() {
        if (!session.isOpen()) return;
        if (System.nanoTime() - lastHeard
                > silence.plusSeconds(lastFrameBytes / SLOWEST_BYTES_PER_SECOND).toNanos()) {
            session.disconnect();
            return;
        }
        session.sendPing(ByteBuffer.allocate(0), Callback.NOOP);
        scheduler.schedule(this::checkPulse, silence.dividedBy(PINGS_PER_SILENCE));
    }
}
