package dev.plotwire.data.tables;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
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
            return InputFiles.withinHeap(file, () -> new TableReader(source, options).read());
        }
    }

    /**
     * Reads a file of any size, and passes it on in parts of about 400,000 cells, all with the same columns. A column's
     * first part with any value settles its type and its spelling; until then it counts as numbers. A later value in
     * another spelling is refused.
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
        return InputFiles.withinHeap(
                STREAM, () -> new TableReader(Source.of(STREAM, in, false, listener), options).read());
    }

    /**
     * Keeps reading a growing file, like {@code tail -F}, and passes on the whole table so far, up to ten times a
     * second. A line counts once it has ended. When the file is rotated, cut or replaced, its rows and column names
     * stay, and the new file's rows follow them. A torn line is left out, and a word among numbers is a missing value;
     * both are warnings.
     *
     * @throws java.io.InterruptedIOException once the thread is interrupted, which is the way to stop; a named pipe
     *     just ends
     */
    public static void follow(Path file, TableOptions options, ReadListener listener, Consumer<? super Table> onRows)
            throws IOException {
        follow(file, options, Integer.MAX_VALUE, listener, onRows);
    }

    /** Follows a file, and keeps only its last rows, so that an endless log takes bounded memory. */
    public static void follow(
            Path file, TableOptions options, int keepLast, ReadListener listener, Consumer<? super Table> onRows)
            throws IOException {
        FileFollower.follow(file, new LogReader(file, options, keepLast, listener, onRows));
    }

    /** Follows a stream, and returns when it ends. It stays open. */
    public static void follow(
            InputStream in, TableOptions options, ReadListener listener, Consumer<? super Table> onRows)
            throws IOException {
        follow(in, options, Integer.MAX_VALUE, listener, onRows);
    }

    /** Follows a stream until it ends, and keeps only its last rows. It stays open. */
    public static void follow(
            InputStream in, TableOptions options, int keepLast, ReadListener listener, Consumer<? super Table> onRows)
            throws IOException {
        new LogReader(STREAM, options, keepLast, listener, onRows).readPipe(in);
    }
}
