package dev.plotwire.data.tables;

import dev.plotwire.data.internal.BlockStream;
import dev.plotwire.files.InputFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Bytes that are still being written. Before it waits for more, and now and then meanwhile, it runs an action. */
final class Tail extends BlockStream {
    private static final long PERIOD_NANOS = 100_000_000;

    interface Action {
        void run() throws IOException;
    }

    static final class Replaced extends IOException {
        private static final long serialVersionUID = 1;
    }

    /** Absent for a pipe, which has an end. */
    private @Nullable Path file;

    private @Nullable Object identity;
    private Action onPause = () -> {};
    private long position;
    private long reported;
    private long reportedAt = System.nanoTime() - PERIOD_NANOS;

    Tail(InputStream in) {
        super(in);
    }

    static Tail of(Path file) throws IOException {
        // Only to throw the usual refusal, since a named pipe must not be opened twice.
        if (!Files.exists(file) || Files.isDirectory(file) || !Files.isReadable(file))
            InputFiles.openAsStored(file).close();
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        // Only this kind of stream can ask a named pipe what it holds.
        var tail =
                new Tail(attributes.isRegularFile() ? Files.newInputStream(file) : new FileInputStream(file.toFile()));
        tail.file = attributes.isRegularFile() ? file : null;
        tail.identity = attributes.fileKey();
        return tail;
    }

    void onPause(Action action) {
        onPause = action;
    }

    @Override
    public int read(byte[] target, int at, int length) throws IOException {
        try {
            while (true) {
                if (position > reported) reportWhenDue();
                int count = in.read(target, at, length);
                position += Math.max(0, count);
                if (count >= 0 || file == null) return count;
                checkIdentity(file);
                TimeUnit.NANOSECONDS.sleep(PERIOD_NANOS / 2);
            }
        } catch (InterruptedException | ClosedByInterruptException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("following was interrupted");
        }
    }

    private void reportWhenDue() throws IOException, InterruptedException {
        while (System.nanoTime() - reportedAt < PERIOD_NANOS) {
            if (in.available() > 0) return;
            Thread.sleep(2);
        }
        onPause.run();
        reported = position;
        reportedAt = System.nanoTime();
    }

    private void checkIdentity(Path name) throws IOException {
        try {
            BasicFileAttributes now = Files.readAttributes(name, BasicFileAttributes.class);
            if (now.size() < position || !Objects.equals(now.fileKey(), identity)) throw new Replaced();
        } catch (NoSuchFileException rotatedAway) {
            // Its successor may still come.
        }
    }
}
