package dev.plotwire.server.internal;

import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.wire.Frame;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.util.IteratingCallback;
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
    /** Up to here, one write of a copy beats many small ones. */
    private static final long COPIED_BYTES = 64 * 1024;

    /** A larger frame is announced by its size, and sent in messages of this size, so that the viewer sees progress. */
    private static final long PIECE_BYTES = 1 << 20;

    /** Completes when the reason for closing has been written. */
    final CompletableFuture<Boolean> told = new CompletableFuture<>();

    private final Session session;
    private final Scheduler scheduler;
    private final Duration silence;
    private volatile long lastHeard = System.nanoTime();
    private volatile long lastFrameBytes;

    Socket(Session session, Scheduler scheduler, Duration silence) {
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
        Iterator<ByteBuffer> parts =
                (frame.size() <= COPIED_BYTES ? List.of(ByteBuffer.wrap(frame.toBytes())) : frame.parts()).iterator();
        new IteratingCallback() {
            private boolean announced = frame.size() <= PIECE_BYTES;
            private long inPiece;

            @Override
            protected Action process() {
                if (!parts.hasNext()) return Action.SUCCEEDED;
                Callback onward = Callback.from(this::succeeded, this::failed);
                if (!announced) {
                    announced = true;
                    session.sendText(Long.toString(frame.size()), onward);
                    return Action.SCHEDULED;
                }
                ByteBuffer part = parts.next();
                inPiece += part.remaining();
                boolean endsPiece = inPiece > PIECE_BYTES || !parts.hasNext();
                if (endsPiece) inPiece = 0;
                session.sendPartialBinary(part, endsPiece, onward);
                return Action.SCHEDULED;
            }

            @Override
            protected void onCompleteSuccess() {
                whenWritten.run();
            }

            @Override
            protected void onCompleteFailure(Throwable cause) {
                session.disconnect();
            }
        }.iterate();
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
