package dev.plotwire.data.tables;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.DecodingReader;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the bytes of a log's files into its table, and passes that on whenever the bytes pause. */
final class LogReader {
    private final Source log;
    private final TableOptions options;
    private final ReadListener listener;
    private final Consumer<? super Table> onRows;
    private final Warnings warnings;
    private final LogTable table;
    private boolean hasReadText;

    LogReader(Path name, TableOptions options, int keepLast, ReadListener listener, Consumer<? super Table> onRows) {
        this.options = options;
        this.listener = listener;
        this.onRows = onRows;
        log = Source.named(name, listener);
        warnings = new Warnings(log);
        table = new LogTable(log, options, keepLast);
    }

    LogLines firstFile() {
        return new LogLines(table, table.newest());
    }

    void warn(String problem) {
        log.warn(problem);
    }

    /** Reads a stream that is the whole log. It is refused if it ends without a table. */
    void readPipe(InputStream bytes) throws IOException {
        LogLines lines = firstFile();
        decode(lines, tailOf(lines, bytes));
        if (!hasReadText) throw log.broken("the file is empty");
        lines.end();
        onRows.accept(table.end());
    }

    /** Reads a file until its stream ends. Once the log has proved to be text, a damaged file is only a warning. */
    void read(LogLines lines, InputStream bytes) throws IOException {
        InputStream tail = tailOf(lines, bytes);
        try {
            decode(lines, tail);
        } catch (FileFormatException e) {
            if (!hasReadText) throw e;
            log.warn(log.problemOf(e) + "; the rest of this file is left out");
            tail.transferTo(OutputStream.nullOutputStream());
        }
        report(lines);
    }

    private InputStream tailOf(LogLines lines, InputStream bytes) {
        return new BufferedInputStream(new TailStream(bytes, () -> report(lines)), 1 << 16);
    }

    private void report(LogLines lines) throws IOException {
        table.tableAfter(lines.section()).ifPresent(onRows);
    }

    private void decode(LogLines lines, InputStream bytes) throws IOException {
        if (!skipPadding(lines, bytes)) return;
        Source source = Source.of(log.name(), bytes, true, listener);
        if (!hasReadText) source.refuseUnless(TableReader.EXPECTED);
        Reader text = DecodingReader.ofLog(
                source, options.encoding, guess -> warnings.once(guess, guess + TableReader.OTHER_ENCODING));
        hasReadText = true;
        char[] block = new char[1 << 13];
        for (int count; (count = text.read(block)) >= 0; ) lines.add(block, count);
    }

    /**
     * A writer that does not append goes on at its old position after a truncation, which leaves NULs before its text.
     * A single NUL is the start of big-endian UTF-16. Returns whether anything follows.
     */
    private static boolean skipPadding(LogLines lines, InputStream bytes) throws IOException {
        bytes.mark(2);
        int next = bytes.read();
        if (next == 0 && bytes.read() == 0) {
            lines.warnOfPadding();
            do {
                bytes.mark(1);
                next = bytes.read();
            } while (next == 0);
        }
        bytes.reset();
        return next >= 0;
    }
}
