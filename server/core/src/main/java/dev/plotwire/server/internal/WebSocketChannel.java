package dev.plotwire.server.internal;

import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.server.internal.hosting.ViewerChannel;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;

/**
 * One viewer's WebSocket. It sends frames without blocking or copying, and drops a peer that has gone silent.
 *
 * <p>A page sees neither pings nor the part of a message that has arrived. So that it can tell a quiet or slow link
 * from a stalled one, it is sent a heartbeat for every pong, and short messages.
 */
public final class WebSocketChannel implements ViewerChannel {
    private static final String HEARTBEAT = "alive";
    private static final int PAGE_MESSAGE_BYTES = 64 * 1024;
    /** A page gives up after ten seconds of silence. */
    private static final Duration LONGEST_PING_INTERVAL = Duration.ofSeconds(2);

    private static final int PINGS_PER_SILENCE = 4;
    /** A peer that has not answered a goodbye by then is cut off. */
    private static final Duration PARTING = Duration.ofSeconds(5);
    /** A ping waits behind the frame before it, so the deadline allows for that frame on a link this slow. */
    private static final long SLOWEST_BYTES_PER_SECOND = 32 * 1024;

    private final Session session;
    private final Scheduler scheduler;
    private final Duration silence;
    private final Duration pingInterval;
    private final boolean isFar;
    private final boolean isPage;
    private boolean isTransferring;
    private volatile long lastHeard = System.nanoTime();
    private volatile long lastFrameBytes;

    WebSocketChannel(Session session, Scheduler scheduler, Duration silence, boolean isFar, boolean isPage) {
        this.isPage = isPage;
        this.isFar = isFar;
        this.silence = silence;
        this.session = session;
        this.scheduler = scheduler;
        pingInterval = Collections.min(List.of(LONGEST_PING_INTERVAL, silence.dividedBy(PINGS_PER_SILENCE)));
        scheduler.schedule(this::checkPulse, pingInterval);
    }

    /** Returns whether a close status means that the viewer left on purpose. */
    static boolean isGoodbye(int status) {
        return status == StatusCode.NORMAL || status == StatusCode.SHUTDOWN;
    }

    void heardFrom() {
        lastHeard = System.nanoTime();
    }

    /** The heartbeat follows a pong, so that it proves that the link works in both directions. */
    synchronized void answerPong() {
        heardFrom();
        // Text cannot go between the parts of a binary message, and a frame is a sign of life anyway.
        if (isPage && !isTransferring) session.sendText(HEARTBEAT, Callback.NOOP);
    }

    @Override
    public void send(Frame frame, Runnable whenWritten) {
        lastFrameBytes = frame.size();
        setTransferring(true);
        new FrameTransfer(session, frame, isPage ? PAGE_MESSAGE_BYTES : FrameTransfer.PIECE_BYTES, isFar, () -> {
                    setTransferring(false);
                    whenWritten.run();
                })
                .iterate();
    }

    private synchronized void setTransferring(boolean is) {
        isTransferring = is;
    }

    @Override
    public void drop() {
        session.disconnect();
    }

    @Override
    public CompletableFuture<?> close(CloseCode code, String reason) {
        var told = new CompletableFuture<Boolean>();
        session.close(code.code, reason, Callback.from(() -> told.complete(true), told::completeExceptionally));
        scheduler.schedule(session::disconnect, PARTING);
        return told;
    }

    private void checkPulse() {
        if (!session.isOpen()) return;
        if (System.nanoTime() - lastHeard
                > silence.plusSeconds(lastFrameBytes / SLOWEST_BYTES_PER_SECOND).toNanos()) {
            session.disconnect();
            return;
        }
        session.sendPing(ByteBuffer.allocate(0), Callback.NOOP);
        scheduler.schedule(this::checkPulse, pingInterval);
    }
}
