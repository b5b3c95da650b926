package dev.plotwire.data.tables;

import dev.plotwire.data.internal.DecodingReader;
import dev.plotwire.data.internal.Source;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the top of a text to find the table's layout, and then streams the rest through it. */
final class TableReader {
    static final String EXPECTED = "a table of delimited text";
    static final String OTHER_ENCODING = "; --encoding (TableOptions.encoding) names another";

    private static final int HEAD_CHARS = 1 << 16;
    private static final int HEAD_LINES = 30;
    private static final int MOST_HEAD_CHARS = 4 * Row.MOST_CHARS;

    private final Source source;
    private final TableOptions options;
    private final Warnings warnings;
    private final StringBuilder head = new StringBuilder();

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

    private TableBody readAll(@Nullable Consumer<? super Table> onPart) throws IOException {
        source.refuseUnless(EXPECTED);
        Reader text = new DecodingReader(source, options.encoding, guess -> warnings.add(guess + OTHER_ENCODING));
        boolean isWhole = readHead(text);
        TableLayout layout = TableLayout.of(source, isWhole ? head.toString() : endedLines(), options, warnings);
        var body = new TableBody(source, layout, options, warnings);
        body.read(head.toString(), text, onPart);
        return body;
    }

    private String endedLines() {
        return head.substring(0, Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1);
    }

    /** Reads the first lines, and returns whether the text ended within them. */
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
