package dev.plotwire.data.tables;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads delimited text, gzipped or not, into typed columns. The encoding, the delimiter, the header and the spelling of
 * numbers and dates are found from the content, never from the machine's locale or time zone. What is left out or
 * guessed is a warning; what cannot be settled is a {@link FileFormatException} that names the option for it.
 */
public final class TableFiles {
    private static final Path STREAM = Path.of("input");

    private TableFiles() {}

    /** Reads a file. Warnings are logged. */
    public static Table read(Path file) throws IOException {
        return read(file, TableOptions.defaults());
    }

    /** Reads a file with some of its form given. Warnings are logged. */
    public static Table read(Path file, TableOptions options) throws IOException {
        return read(file, options, ReadListener.LOGGING);
    }

    /** Reads a file, and tells a listener of warnings and progress. */
    public static Table read(Path file, TableOptions options, ReadListener listener) throws IOException {
        try (Source source = Source.open(file, listener)) {
            return new TableReader(source, options).read();
        }
    }

    /**
     * Reads a file of any size, and passes it on in parts of about 400,000 cells, all with the same columns. A column's
     * first part with any value settles its type and its spelling; until then it counts as numbers. A later cell that
     * does not fit is refused.
     */
    public static void readInParts(
            Path file, TableOptions options, ReadListener listener, Consumer<? super Table> onPart) throws IOException {
        try (Source source = Source.open(file, listener)) {
            new TableReader(source, options).readInParts(onPart);
        }
    }

    /** Reads a stream, such as {@code System.in}, to its end. It stays open. Warnings are logged. */
    public static Table read(InputStream in) throws IOException {
        return read(in, TableOptions.defaults(), ReadListener.LOGGING);
    }

    /** Reads a stream to its end, and tells a listener of warnings and progress. It stays open. */
    public static Table read(InputStream in, TableOptions options, ReadListener listener) throws IOException {
        return new TableReader(Source.of(STREAM, in, false, listener), options).read();
    }

    /**
     * Keeps reading a growing file, like {@code tail -F}, and passes on the whole table so far, up to ten times a
     * second. A line counts once it has ended. A file that shrinks or is replaced is read from its start again.
     *
     * @throws java.io.InterruptedIOException once the thread is interrupted, which is the way to stop; a named pipe
     *     just ends
     */
    public static void follow(Path file, TableOptions options, ReadListener listener, Consumer<? super Table> onRows)
            throws IOException {
        while (true) {
            try (Tail tail = Tail.of(file)) {
                follow(file, tail, options, listener, onRows);
                return;
            } catch (Tail.Replaced e) {
                listener.warning(file + ": the file was cut or replaced, and is read from its start");
            }
        }
    }

    /** Does the same for a stream, and returns when it ends. It stays open. */
    public static void follow(
            InputStream in, TableOptions options, ReadListener listener, Consumer<? super Table> onRows)
            throws IOException {
        follow(STREAM, new Tail(in), options, listener, onRows);
    }

    private static void follow(
            Path name, Tail tail, TableOptions options, ReadListener listener, Consumer<? super Table> onRows)
            throws IOException {
        var reader = new TableReader(Source.of(name, tail, true, listener), options);
        tail.onPause(() -> reader.soFar().ifPresent(onRows));
        onRows.accept(reader.read());
    }
}
