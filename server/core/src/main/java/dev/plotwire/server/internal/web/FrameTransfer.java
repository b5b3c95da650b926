package dev.plotwire.server.internal.web;

import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.server.internal.pages.Deflating;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.zip.Deflater;

/**
 * Writes one frame to a WebSocket. A large one is announced by its size and goes as several messages, so that the
 * viewer sees progress. They are deflated only if that is likely to bring them there sooner.
 */
final class FrameTransfer {
    /** Says that the next binary message is deflated. */
    private static final String DEFLATED = "deflated";

    /** The link's speed is measured over this much, since less may all fit into the system's buffers. */
    static final int PIECE_BYTES = 1 << 20;
    /** Up to here, one write of a copy beats many small ones. */
    private static final int COPIED_BYTES = 64 * 1024;
    /** Less fits in a few packets anyway. */
    private static final int LEAST_DEFLATED_BYTES = 4096;
    /** Deflating takes a fifth of this, so on a slower link even a modest saving pays. */
    private static final double SLOW_NANOS_PER_BYTE = 100;

    private final WebSocket socket;
    private final int messageBytes;
    private final Deque<ByteBuffer> parts;
    private final Queue<SocketWriter.Write> writes = new ArrayDeque<>();
    private boolean mayPay;
    private long pieceBytes;
    private long pieceStarted;

    /** A viewer on another machine is taken to have a slow link, until a piece shows otherwise. */
    FrameTransfer(WebSocket socket, Frame frame, int messageBytes, boolean isFar) {
        this.messageBytes = messageBytes;
        this.socket = socket;
        mayPay = isFar;
        parts = new ArrayDeque<>(
                frame.size() <= COPIED_BYTES ? List.of(ByteBuffer.wrap(frame.toBytes())) : frame.parts());
        parts.removeIf(part -> !part.hasRemaining());
        if (frame.size() > messageBytes) writes.add(() -> socket.sendText(Long.toString(frame.size())));
    }

    /** Starts to send the next message, or returns nothing after the last. */
    Optional<CompletableFuture<?>> writeNext() {
        if (writes.isEmpty() && !parts.isEmpty()) planPiece();
        return Optional.ofNullable(writes.poll()).map(SocketWriter.Write::get);
    }

    private void planPiece() {
        boolean linkIsSlow = pieceBytes == 0 || System.nanoTime() - pieceStarted > SLOW_NANOS_PER_BYTE * pieceBytes;
        boolean deflates = mayPay && linkIsSlow;
        long plainBytes = 0;
        pieceBytes = 0;
        while (!parts.isEmpty() && plainBytes < PIECE_BYTES) {
            List<ByteBuffer> message = nextMessage();
            long size = message.stream().mapToLong(ByteBuffer::remaining).sum();
            plainBytes += size;
            if (deflates && size >= LEAST_DEFLATED_BYTES) {
                ByteBuffer deflated = Deflating.of(message, Deflater.BEST_SPEED);
                if (pays(deflated.remaining(), size)) {
                    message = List.of(deflated);
                    size = deflated.remaining();
                    writes.add(() -> socket.sendText(DEFLATED));
                }
            }
            pieceBytes += size;
            List<ByteBuffer> whole = message;
            writes.add(() -> socket.sendBinary(whole));
        }
        if (deflates) mayPay = pays(pieceBytes, plainBytes);
        pieceStarted = System.nanoTime();
    }

    private static boolean pays(long deflatedBytes, long plainBytes) {
        return deflatedBytes < 0.9 * plainBytes;
    }

    private List<ByteBuffer> nextMessage() {
        List<ByteBuffer> message = new ArrayList<>();
        for (int room = messageBytes; room > 0 && !parts.isEmpty(); ) {
            ByteBuffer part = parts.getFirst();
            int taken = Math.min(room, part.remaining());
            message.add(part.slice(part.position(), taken));
            if (!part.position(part.position() + taken).hasRemaining()) parts.removeFirst();
            room -= taken;
        }
        return message;
    }
}
