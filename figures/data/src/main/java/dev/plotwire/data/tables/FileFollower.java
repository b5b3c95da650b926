package dev.plotwire.data.tables;

import dev.plotwire.data.internal.BlockStream;
import dev.plotwire.files.InputFiles;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Follows a log file by its name, like {@code tail -F}, through rotations, truncations and replacements. */
final class FileFollower implements Closeable {
    /** A writer goes on with a renamed file until it is told to open the new one. */
    private static final long LINGER_NANOS = TimeUnit.MINUTES.toNanos(1);

    /** For this many polls, a shorter file that starts as the old one did may be the same table, being saved again. */
    private static final int POLLS_FOR_A_REWRITE = 10;

    /** A rotation leaves the name unused for a moment, which is not worth a warning. */
    private static final int POLLS_UNTIL_GONE = 20;

    /** A file that has lost the log's name, and is kept open until it has been quiet for a while. */
    private static final class Renamed {
        final LogFile file;
        final LogLines lines;
        long grewAt = System.nanoTime();

        Renamed(LogFile file, LogLines lines) {
            this.file = file;
            this.lines = lines;
        }
    }

    private final Path name;
    private final LogReader reader;
    private final List<Renamed> renamed = new ArrayList<>();
    private LogFile current;
    private LogLines lines;
    private @Nullable LogFile successor;
    private int pollsWaited;
    private long pollsWithoutFile;
    /** Whether the copy of the current file was looked for since it was overwritten, and whether there was one. */
    private boolean hasSoughtCopy;

    private boolean hasFoundCopy;

    private FileFollower(Path name, LogReader reader) throws IOException {
        this.name = name;
        this.reader = reader;
        current = LogFile.open(name);
        lines = reader.firstFile();
    }

    /** Reads until the thread is interrupted, or a named pipe ends. */
    static void follow(Path name, LogReader reader) throws IOException {
        // Only to throw the usual refusal, since a named pipe must not be opened twice.
        if (!Files.exists(name) || Files.isDirectory(name) || !Files.isReadable(name))
            InputFiles.openAsStored(name).close();
        if (!Files.isRegularFile(name)) {
            // Only this kind of stream can ask a named pipe what it holds.
            try (var pipe = new FileInputStream(name.toFile())) {
                reader.readPipe(pipe);
            }
            return;
        }
        try (var follower = new FileFollower(name, reader)) {
            while (true) follower.readCurrentFile();
        } catch (ClosedByInterruptException e) {
            throw TailStream.interruption();
        }
    }

    private void readCurrentFile() throws IOException {
        reader.read(lines, new CurrentFile());
        if (successor != null) moveTo(successor);
    }

    private void moveTo(LogFile next) throws IOException {
        boolean isCut = current.isOverwritten();
        if (isCut) current.close();
        else renamed.add(new Renamed(current, lines));
        next.readAhead();
        try (RotatedFiles rotated = RotatedFiles.find(name, current, next.fingerprint())) {
            // A file that is opened between its copying and its truncation is newer than its copy.
            rotated.newest()
                    .filter(time -> isCut && time.compareTo(next.copiedSince) < 0)
                    .ifPresent(time ->
                            next.copiedSince = FileTime.from(time.toInstant().plusNanos(1)));
            for (InputStream missed : rotated.later()) {
                lines = lines.next(isCut);
                reader.read(lines, missed);
            }
        }
        reader.warn(
                isCut && !hasFoundCopy
                        ? "the file was cut or replaced, and no copy lies beside it; the rows read so far are kept, but its last ones may be missing"
                        : "the file was rotated; its rows are kept, and the new one is read from its start");
        lines = lines.next(isCut);
        adopt(next);
    }

    private void adopt(LogFile next) {
        current = next;
        successor = null;
        pollsWaited = 0;
        hasSoughtCopy = false;
        hasFoundCopy = false;
    }

    /** Returns the file that has taken the name, once it has something to read. */
    private Optional<LogFile> findSuccessor() throws IOException {
        if (Files.isRegularFile(name) && Files.isReadable(name)) {
            pollsWithoutFile = 0;
        } else {
            if (++pollsWithoutFile == POLLS_UNTIL_GONE)
                reader.warn("the file is gone or cannot be read; its rows are kept, and a new one is waited for");
            return Optional.empty();
        }
        LogFile next;
        try {
            if (!current.isOverwritten() && current.isAt(name)) return Optional.empty();
            next = LogFile.open(name);
        } catch (FileSystemException absentOrNotYetReadable) {
            return Optional.empty();
        }
        if (next.available() > 0 && !(next.mayRepeat(current.fingerprint()) && pollsWaited++ < POLLS_FOR_A_REWRITE))
            return Optional.of(next);
        next.close();
        return Optional.empty();
    }

    private void readRenamedFiles() throws IOException {
        for (Renamed old : List.copyOf(renamed)) {
            long before = old.file.fingerprint().end();
            if (old.file.available() > 0) reader.read(old.lines, old.file);
            if (old.file.fingerprint().end() > before) old.grewAt = System.nanoTime();
            if (System.nanoTime() - old.grewAt < LINGER_NANOS) continue;
            old.file.close();
            renamed.remove(old);
        }
    }

    @Override
    public void close() throws IOException {
        current.close();
        if (successor != null) successor.close();
        for (Renamed old : renamed) old.file.close();
    }

    /** The bytes of the current file, and then the rest of its copy. It ends once there is a successor to read. */
    private final class CurrentFile extends BlockStream {
        private InputStream restOfCopy = InputStream.nullInputStream();

        CurrentFile() {
            super(InputStream.nullInputStream());
        }

        @Override
        public int available() throws IOException {
            return current.available();
        }

        @Override
        public int read(byte[] target, int at, int length) throws IOException {
            int count = current.read(target, at, length);
            // Whatever a writer put into an old file before these bytes is there by now, and comes first.
            readRenamedFiles();
            if (count > 0) return count;
            if (current.isOverwritten() && !hasSoughtCopy) openCopy();
            count = restOfCopy.read(target, at, length);
            if (count > 0) return count;
            restOfCopy.close();
            restOfCopy = InputStream.nullInputStream();
            if (successor != null) return -1;
            LogFile next = findSuccessor().orElse(null);
            if (next == null) return 0;
            if (next.startsAs(current.fingerprint()) && !hasCopy()) {
                // A program that saves its whole table each time leaves no copy, as a rotation does.
                next.resume(current.fingerprint());
                current.close();
                adopt(next);
            } else {
                successor = next;
            }
            // The old file may have grown until the new one did, so it is read once more.
            return read(target, at, length);
        }

        private boolean hasCopy() throws IOException {
            try (RotatedFiles rotated = RotatedFiles.find(name, current, Fingerprint.EMPTY)) {
                return rotated.hasCopy();
            }
        }

        private void openCopy() throws IOException {
            hasSoughtCopy = true;
            try (RotatedFiles rotated = RotatedFiles.find(name, current, Fingerprint.EMPTY)) {
                hasFoundCopy = rotated.hasCopy();
                restOfCopy = rotated.takeRestOfCopy();
            }
        }
    }
}
