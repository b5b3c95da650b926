package dev.plotwire.data.tables;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.plotwire.data.internal.Source;
import dev.plotwire.plots.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Splits text into rows with FastCSV, and detects what that ignores: an unclosed quote or an unfinished last line. */
final class RowSplitter extends AbstractBaseCsvCallbackHandler<Row> {
    /** Follows the text, whose own NULs are gone. Within a field it shows an open quote. */
    private static final char END = 0;

    /** A delimiter that no text has, for a table of one column. */
    static final char NO_DELIMITER = '\uffff';

    static final String OPEN_QUOTE = "a quote is not closed; the file may be truncated";

    interface Sink {
        /** Returns whether it wants more. */
        boolean take(Row row) throws IOException;
    }

    private final Source source;
    private final char delimiter;
    private final long skippedLines;
    private final Row row = new Row();
    private boolean hasOpenQuote;
    private boolean lacksLastBreak;

    private RowSplitter(Source source, char delimiter, long skippedLines) {
        this.source = source;
        this.delimiter = delimiter;
        this.skippedLines = skippedLines;
    }

    /** Reads a head, from a line on, and then the rest. The sink must not keep a row. */
    static void split(Source source, char delimiter, long firstLine, String head, Reader rest, Sink sink)
            throws IOException {
        new RowSplitter(source, delimiter, firstLine - 1).run(afterLines(head, firstLine - 1), rest, sink);
    }

    /** Returns the first row of a line, or of a few that quotes hold together, or nothing if they are blank. */
    static Optional<Row> rowOf(Source source, char delimiter, String text) throws IOException {
        if (text.indexOf('"') >= 0) {
            List<Row> rows = new ArrayList<>();
            split(source, delimiter, 1, text + "\n", Reader.nullReader(), row -> !rows.add(row.copy()));
            return rows.stream().findFirst();
        }
        // Setting FastCSV up takes far longer than splitting a line without quotes.
        var splitter = new RowSplitter(source, delimiter, 0);
        char[] chars = (delimiter == ' ' ? text.replace('\t', ' ') : text).toCharArray();
        try {
            for (int from = 0, to = 0; to <= chars.length; to++) {
                if (to < chars.length && chars[to] != delimiter) continue;
                splitter.handleField(splitter.row.size(), chars, from, to - from, false);
                from = to + 1;
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return Optional.of(splitter.row).filter(row -> !row.isBlank());
    }

    static String afterLines(String text, long lines) {
        int at = 0;
        for (long left = lines; left > 0 && at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) left--;
        }
        return text.substring(at);
    }

    private void run(String head, Reader rest, Sink sink) throws IOException {
        boolean padsQuotes = delimiter != ' ' && (head.contains(delimiter + " \"") || head.contains("\" " + delimiter));
        CsvReader<Row> rows = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padsQuotes)
                .trimWhitespacesAroundQuotes(padsQuotes)
                .maxBufferSize(2 * Row.MOST_CHARS)
                .build(this, new Text(head, rest));
        try {
            for (Row next : rows) {
                if (hasOpenQuote) throw source.broken(row.line, OPEN_QUOTE);
                next.isUnended = lacksLastBreak;
                if (!next.isBlank() && !sink.take(next)) return;
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            Throwable cause = e.getCause();
            if (cause instanceof UncheckedIOException own) throw own.getCause();
            if (cause instanceof Error error) throw error;
            if (cause instanceof RuntimeException other && !(cause instanceof CsvParseException)) throw other;
            boolean isTooLong = String.valueOf(
                            Objects.requireNonNullElse(cause, e).getMessage())
                    .contains("buffer size");
            throw source.broken(row.line, isTooLong ? Row.TOO_LONG : "text follows a closing quote");
        }
    }

    @Override
    protected void handleBegin(long line) {
        row.clear(skippedLines + line);
    }

    @Override
    protected void handleField(int index, char[] text, int from, int length, boolean isQuoted) {
        if (length > 0 && text[from + length - 1] == END) hasOpenQuote = length > 1;
        if (delimiter == ' ' && !isQuoted && length == 0) return;
        row.add(text, from, from + length);
        if (row.length() > Row.MOST_CHARS) throw new UncheckedIOException(source.broken(row.line, Row.TOO_LONG));
        if (row.size() > Row.MOST_CELLS)
            throw new UncheckedIOException(
                    source.broken(row.line, "the row has more than " + Row.MOST_CELLS + " fields, which is the limit"));
    }

    @Override
    protected Row buildRecord() {
        return row;
    }

    /** The head, the rest and the end mark. FastCSV asks for more only when it has given all the rows that it holds. */
    private final class Text extends Reader {
        private final Deque<Reader> parts;
        private char last = '\n';

        Text(String head, Reader rest) {
            parts = new ArrayDeque<>(List.of(new StringReader(head), rest, new StringReader("\n" + END)));
        }

        @Override
        public int read(char[] target, int at, int length) throws IOException {
            for (; !parts.isEmpty(); parts.remove()) {
                int count = parts.element().read(target, at, length);
                if (count < 0) continue;
                if (delimiter == ' ') for (int i = at; i < at + count; i++) if (target[i] == '\t') target[i] = ' ';
                if (parts.size() == 1) lacksLastBreak = last != '\n' && last != '\r';
                else if (count > 0) last = target[at + count - 1];
                return count;
            }
            return -1;
        }

        @Override
        public void close() {}
    }
}
