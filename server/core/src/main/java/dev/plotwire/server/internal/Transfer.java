package dev.plotwire.server.internal;

import dev.plotwire.protocol.wire.Frame;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.eclipse.jetty.util.IteratingCallback;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/**
 * One frame on its way. A large one is announced by its size and goes in pieces, so that the viewer sees progress. A
 * piece is deflated only if that is likely to bring it there sooner.
 */
final class Transfer extends IteratingCallback {
    /** Says that the next binary message is deflated. */
    private static final String DEFLATED = "deflated";

    private static final int PIECE_BYTES = 1 << 20;
    /** Up to here, one write of a copy beats many small ones. */
    private static final int COPIED_BYTES = 64 * 1024;
    /** Less fits in a few packets anyway. */
    private static final int LEAST_DEFLATED_BYTES = 4096;
    /** Deflating takes a fifth of this, so on a slower link even a modest saving pays. */
    private static final double SLOW_NANOS_PER_BYTE = 100;

    private final Session session;
    private final Runnable whenWritten;
    private final Iterator<ByteBuffer> parts;
    private final Queue<Consumer<Callback>> writes = new ArrayDeque<>();
    private boolean mayPay;
    private long pieceBytes;
    private long pieceStarted;

    /** A viewer on another machine is taken to have a slow link, until a piece shows otherwise. */
    Transfer(Session session, Frame frame, boolean isFar, Runnable whenWritten) {
        this.session = session;
        this.whenWritten = whenWritten;
        mayPay = isFar;
        parts = (frame.size() <= COPIED_BYTES ? List.of(ByteBuffer.wrap(frame.toBytes())) : frame.parts()).iterator();
        if (frame.size() > PIECE_BYTES) writes.add(onward -> session.sendText(Long.toString(frame.size()), onward));
    }

    @Override
    protected Action process() {
        if (writes.isEmpty() && parts.hasNext()) planPiece();
        Consumer<Callback> write = writes.poll();
        if (write == null) return Action.SUCCEEDED;
        write.accept(Callback.from(this::succeeded, this::failed));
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

    private void planPiece() {
        boolean linkIsSlow = pieceBytes == 0 || System.nanoTime() - pieceStarted > SLOW_NANOS_PER_BYTE * pieceBytes;
        List<ByteBuffer> piece = new ArrayList<>();
        for (pieceBytes = 0;
                parts.hasNext() && pieceBytes <= PIECE_BYTES;
                pieceBytes += piece.get(piece.size() - 1).remaining()) piece.add(parts.next());
        if (mayPay && linkIsSlow && pieceBytes >= LEAST_DEFLATED_BYTES) {
            ByteBuffer deflated = Deflating.of(piece, Deflater.BEST_SPEED);
            mayPay = deflated.remaining() < 0.9 * pieceBytes;
            if (mayPay) {
                piece = List.of(deflated);
                pieceBytes = deflated.remaining();
                writes.add(onward -> session.sendText(DEFLATED, onward));
            }
        }
        for (Iterator<ByteBuffer> each = piece.iterator(); each.hasNext(); ) {
            ByteBuffer part = each.next();
            boolean isLast = !each.hasNext();
            writes.add(onward -> session.sendPartialBinary(part, isLast, onward));
        }
        pieceStarted = System.nanoTime();
    }
}
