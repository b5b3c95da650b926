package dev.plotwire.server.internal.web;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * An open WebSocket of some web server. No method blocks. A message or a ping is sent only when the result for the one
 * before it is complete, since some servers allow no more.
 */
public interface WebSocket {
    CompletableFuture<?> sendText(String text);

    /** Sends the parts as one message. */
    CompletableFuture<?> sendBinary(List<ByteBuffer> parts);

    CompletableFuture<?> sendPing();

    /** This may come at any time. */
    CompletableFuture<?> close(int code, String reason);

    /** Ends the connection as fast as the server can, in a way that the client takes for a fault. */
    void abort();

    /** For a server that takes a message only in one piece. */
    static ByteBuffer joined(List<ByteBuffer> parts) {
        if (parts.size() == 1) return parts.get(0);
        ByteBuffer whole = ByteBuffer.allocate(
                parts.stream().mapToInt(ByteBuffer::remaining).sum());
        parts.forEach(whole::put);
        return whole.flip();
    }
}
