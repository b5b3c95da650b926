package dev.plotwire.server.internal.web;

import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.server.internal.hosting.Hosting;
import dev.plotwire.server.internal.hosting.ViewerChannel;
import dev.plotwire.server.internal.hosting.ViewerConnection;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One viewer's WebSocket. It sends frames without blocking, and drops a peer that has gone silent. The web server calls
 * the methods whose names start with "on", one at a time.
 *
 * <p>A page sees neither pings nor the part of a message that has arrived. So that it can tell a quiet or slow link
 * from a stalled one, it is sent a heartbeat for every pong, and short messages. It sends short messages too, since
 * that is all that some servers take.
 */
public final class WebSocketChannel implements ViewerChannel {
    /** The close status for {@link WebSocket#abort}, on a server that cannot just cut the connection. */
    public static final int TRY_AGAIN = 1013;

    private static final String HEARTBEAT = "alive";
    /** These start each piece of a long message from the viewer. */
    private static final String PIECE = "+";

    private static final String LAST_PIECE = "=";
    private static final int NORMAL = 1000;
    private static final int GOING_AWAY = 1001;
    private static final int PAGE_MESSAGE_BYTES = 64 * 1024;
    /** The protocol allows 123 bytes. */
    private static final int MOST_REASON_LENGTH = 120;
    /** A page gives up after ten seconds of silence. */
    private static final Duration LONGEST_PING_INTERVAL = Duration.ofSeconds(2);

    private static final int PINGS_PER_SILENCE = 4;
    /** A peer that has not answered a goodbye by then is cut off. */
    private static final Duration PARTING = Duration.ofSeconds(5);
    /** A ping waits behind the frame before it, so the deadline allows for that frame on a link this slow. */
    private static final long SLOWEST_BYTES_PER_SECOND = 32 * 1024;

    private final WebSocket socket;
    private final Hosting hosting;
    private final SocketWriter writer;
    private final Duration pingInterval;
    private final boolean isFar;
    private final boolean isPage;
    private StringBuilder pieces = new StringBuilder();
    /** Null after the end, so that a socket which its server still holds keeps no figure alive. */
    private volatile @Nullable ViewerConnection connection;

    private volatile long lastHeard = System.nanoTime();
    private volatile long lastFrameBytes;

    WebSocketChannel(WebSocket socket, Hosting hosting, boolean isFar, boolean isPage) {
        this.socket = socket;
        this.hosting = hosting;
        this.isPage = isPage;
        this.isFar = isFar;
        writer = new SocketWriter(hosting.workers, this::drop);
        Duration silence = hosting.limits.silence();
        pingInterval = Collections.min(List.of(LONGEST_PING_INTERVAL, silence.dividedBy(PINGS_PER_SILENCE)));
    }

    void start(ViewerConnection receiver) {
        connection = receiver;
        var unused = hosting.after(pingInterval, this::checkPulse);
    }

    public void onText(String text) {
        ViewerConnection receiver = connection;
        if (receiver == null) return;
        lastHeard = System.nanoTime();
        boolean isPiece = text.startsWith(PIECE) || text.startsWith(LAST_PIECE);
        if (isPiece) pieces.append(text, 1, text.length());
        int most = hosting.limits.messageBytes();
        if ((isPiece ? pieces : text).length() > most)
            receiver.refuse("A message was too large, at more than " + most + " bytes");
        else if (!isPiece) receiver.receive(text);
        else if (text.startsWith(LAST_PIECE)) {
            receiver.receive(pieces.toString());
            pieces = new StringBuilder();
        }
    }

    public void onBinary() {
        ViewerConnection receiver = connection;
        if (receiver != null) receiver.refuse("Malformed message: expected text");
    }

    /** The heartbeat follows a pong, so that it proves that the link works in both directions. */
    public void onPong() {
        lastHeard = System.nanoTime();
        if (isPage) writer.signal(HEARTBEAT, () -> socket.sendText(HEARTBEAT));
    }

    /** Takes the close status, which is any other number after a failure. */
    public void onClose(int status) {
        end(status == NORMAL || status == GOING_AWAY);
    }

    @Override
    public void send(Frame frame, Runnable whenWritten) {
        lastFrameBytes = frame.size();
        int messageBytes = isPage ? PAGE_MESSAGE_BYTES : FrameTransfer.PIECE_BYTES;
        writer.transfer(new FrameTransfer(socket, frame, messageBytes, isFar), whenWritten);
    }

    @Override
    public void drop() {
        if (end(false)) socket.abort();
    }

    @Override
    public CompletableFuture<?> close(CloseCode code, String reason) {
        end(false);
        String ascii = reason.replaceAll("[^ -~]", "?");
        var unused = hosting.after(PARTING, socket::abort);
        return socket.close(code.code, ascii.substring(0, Math.min(MOST_REASON_LENGTH, ascii.length())));
    }

    /** Returns false if it had ended before. */
    private boolean end(boolean onPurpose) {
        ViewerConnection last = connection;
        connection = null;
        writer.stop();
        if (last != null) last.leave(onPurpose);
        return last != null;
    }

    private void checkPulse() {
        ViewerConnection current = connection;
        if (current == null || !current.checkAccess()) return;
        Duration allowed = hosting.limits.silence().plusSeconds(lastFrameBytes / SLOWEST_BYTES_PER_SECOND);
        if (System.nanoTime() - lastHeard > allowed.toNanos()) {
            drop();
            return;
        }
        writer.signal("ping", socket::sendPing);
        var unused = hosting.after(pingInterval, this::checkPulse);
    }
}
