package dev.plotwire.data.tables;

import dev.plotwire.data.internal.BlockStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;

/**
 * A stream that waits for more bytes, like {@code tail -f}, and runs an action before waiting and periodically. The
 * underlying stream may block, as a pipe does, or return 0 bytes while it has none.
 */
final class TailStream extends BlockStream {
    private static final long PERIOD_NANOS = 100_000_000;

    interface Action {
        void run() throws IOException;
    }

    private final Action onPause;
    private boolean hasUnreportedBytes;
    private long reportedAt = System.nanoTime() - PERIOD_NANOS;

    TailStream(InputStream in, Action onPause) {
        super(in);
        this.onPause = onPause;
    }

    @Override
    public int read(byte[] target, int at, int length) throws IOException {
        try {
            while (true) {
                if (hasUnreportedBytes) reportWhenDue();
                int count = in.read(target, at, length);
                hasUnreportedBytes |= count > 0;
                if (count != 0) return count;
                TimeUnit.NANOSECONDS.sleep(PERIOD_NANOS / 2);
            }
        } catch (InterruptedException e) {
            throw interruption();
        }
    }

    static InterruptedIOException interruption() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("following was interrupted");
    }

    private void reportWhenDue() throws IOException, InterruptedException {
        while (System.nanoTime() - reportedAt < PERIOD_NANOS) {
            if (in.available() > 0) return;
            Thread.sleep(2);
        }
        onPause.run();
        hasUnreportedBytes = false;
        reportedAt = System.nanoTime();
    }
}
