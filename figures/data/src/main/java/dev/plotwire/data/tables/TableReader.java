package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Decoding;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the top of a text to find the table's layout, and then streams the rest through it. */
final class TableReader {
    private static final int HEAD_CHARS = 1 << 16;
    private static final int HEAD_LINES = 30;
    private static final int MOST_HEAD_CHARS = 4 * Row.MOST_CHARS;

    private final Source source;
    private final TableOptions options;
    private final Warnings warnings;
    private final StringBuilder head = new StringBuilder();
    private @Nullable Body body;

    TableReader(Source source, TableOptions options) {
        this.source = source;
        this.options = options;
        warnings = new Warnings(source);
    }

    Table read() throws IOException {
        return readAll(null).table();
    }

    void readInParts(Consumer<? super Table> onPart) throws IOException {
        readAll(onPart).endParts(onPart);
    }

    private Body readAll(@Nullable Consumer<? super Table> onPart) throws IOException {
        source.refuseUnless("a table of delimited text");
        Reader text = new Decoding(
                source,
                options.encoding,
                guess -> warnings.add(guess + "; --encoding (TableOptions.encoding) names another"));
        boolean isWhole = readHead(text);
        Body started = bodyOf(isWhole ? head.toString() : endedLines(), warnings);
        body = started;
        started.read(head.toString(), text, onPart);
        return started;
    }

    /** Returns the table of the lines that have ended, while {@link #read} waits for more. */
    Optional<Table> soFar() throws IOException {
        if (body != null) return Optional.of(body.table());
        // The top may still prove to be a title, so it is read afresh until there is enough of it.
        String lines = endedLines();
        try {
            Body provisional = bodyOf(lines, warnings.fresh());
            provisional.read(lines, Reader.nullReader(), null);
            return Optional.of(provisional.table());
        } catch (FileFormatException e) {
            String problem = String.valueOf(e.getMessage())
                    .substring(source.name().toString().length() + 2);
            if (!problem.startsWith(Layout.NO_ROWS)) warnings.once("waiting", "waiting for more rows: " + problem);
            return Optional.empty();
        }
    }

    private Body bodyOf(String lines, Warnings heard) throws IOException {
        return new Body(source, Layout.of(source, lines, options, heard), options, heard);
    }

    private String endedLines() {
        return head.substring(0, Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1);
    }

    /** Returns whether that was all. */
    private boolean readHead(Reader text) throws IOException {
        char[] block = new char[1 << 13];
        long lines = 0;
        int lineLength = 0;
        int kept = 0;
        char previous = 0;
        while (kept < MOST_HEAD_CHARS && (kept < HEAD_CHARS || lines < (long) options.skipLines + HEAD_LINES)) {
            int count = text.read(block);
            if (count < 0) return true;
            head.append(block, 0, count);
            for (int i = 0; i < count; previous = block[i++]) {
                if (block[i] == '\r' || (block[i] == '\n' && previous != '\r')) lines++;
                lineLength = block[i] == '\r' || block[i] == '\n' ? 0 : lineLength + 1;
                if (lineLength > Row.MOST_CHARS) throw source.broken(lines + 1, Row.TOO_LONG);
                if (lines >= options.skipLines) kept++;
            }
        }
        return false;
    }
}
