package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import dev.plotwire.data.tables.CellKinds.Kind;
import dev.plotwire.data.tables.LogLine.Damage;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Parses the lines of a log in one format. It drops torn lines, and cells that would change a column's type. */
final class LogRows {
    /** After this many lines, a quote that is still open is taken for that of a torn line. */
    private static final int MOST_LINES_OF_A_ROW = 1000;

    final LogFormat format;
    final Warnings warnings;

    private final Source source;
    private final TableLayout layout;
    private final CellKinds kinds;
    private final TableBody body;
    private final Row checked = new Row();
    /** The lines since a quote was opened. */
    private final List<LogLine> quoted = new ArrayList<>();

    private long linesTaken;
    private long values;

    /** Takes the columns of earlier sections by name, whose types and spellings these keep. */
    LogRows(
            Source source,
            LogFormat format,
            TableOptions options,
            Map<String, ColumnCells> earlier,
            Warnings warnings) {
        this.source = source;
        this.format = format;
        this.warnings = warnings;
        layout = format.namedLayout();
        kinds = new CellKinds(options);
        body = new TableBody(source, layout, options, warnings);
        for (int i = 0; i < format.width(); i++) {
            ColumnCells known = earlier.get(layout.names().get(i));
            if (known != null) body.columns()[i] = known.continued();
            body.columns()[i].settle(format.kinds().get(i));
        }
    }

    /** Returns the number of cells that were read as numbers or dates, in rows of the full width. */
    long values() {
        return values;
    }

    Map<String, ColumnCells> columnsByName() {
        Map<String, ColumnCells> columns = new HashMap<>();
        for (int i = 0; i < format.width(); i++)
            columns.putIfAbsent(layout.names().get(i), body.columns()[i]);
        return columns;
    }

    void add(LogLine line) throws IOException {
        boolean isAboveRows = ++linesTaken < layout.firstLine();
        if (line.damage() == Damage.TOO_LONG)
            warnings.add(line.number(), "left out, since it is longer than " + Row.MOST_CHARS + " characters");
        else if (line.damage() == Damage.LACKS_END) leaveOutAsTorn(line, "it did not end");
        else if (!isAboveRows) addIntact(line);
    }

    private void addIntact(LogLine line) throws IOException {
        if (!quoted.isEmpty() && (quoted.size() == MOST_LINES_OF_A_ROW || (hasValueColumn() && isWhole(line.text()))))
            abandonQuote();
        quoted.add(line);
        if (quoted.size() > 1 && line.text().indexOf('"') < 0) return;
        LogLine first = quoted.get(0);
        try {
            String text = quoted.size() == 1
                    ? line.text()
                    : String.join("\n", quoted.stream().map(LogLine::text).toList());
            Optional<Row> row = RowSplitter.rowOf(source, layout.delimiter(), text);
            quoted.clear();
            if (row.isPresent()) take(row.get(), first);
        } catch (FileFormatException e) {
            if (!String.valueOf(e.getMessage()).endsWith(RowSplitter.OPEN_QUOTE)) abandonQuote();
        }
    }

    private void abandonQuote() throws IOException {
        List<LogLine> lines = List.copyOf(quoted);
        quoted.clear();
        leaveOutAsTorn(lines.get(0), "its quotes do not match");
        for (LogLine later : lines.subList(1, lines.size())) addIntact(later);
    }

    private void take(Row split, LogLine line) throws FileFormatException {
        split.line = line.number();
        Row row = body.withTimeJoined(split);
        if (!body.isData(row)) return;
        int width = format.width();
        boolean isShort = row.size() < width
                && IntStream.range(row.size(), width).anyMatch(i -> format.isNamed(i) || !format.hasNames());
        boolean isLong = row.start(width) < row.length() && row.chars[row.start(width)] != '#';
        if (isLong || (isShort && (row.size() == 1 || line.damage() == Damage.MAY_LACK_START))) {
            leaveOutAsTorn(line, "expected " + width + " fields, but found " + row.size());
            return;
        }
        if (isShort) warnings.add(row.line, "fewer than " + width + " fields; the rest count as missing");
        checked.clear(row.line);
        for (int i = 0; i < width; i++) {
            ColumnCells column = body.columns()[i];
            boolean suits = column.admit(row.chars, row.start(i), row.end(i));
            if (!suits) warnings.addMisfit(row.line, row.get(i), layout.names().get(i), column.kind() == Kind.DATE);
            if (suits && !isShort && column.kind().isValue() && row.end(i) > row.start(i)) values++;
            checked.add(row.chars, row.start(i), suits ? row.end(i) : row.start(i));
        }
        if (checked.length() > 0) body.take(checked);
    }

    private void leaveOutAsTorn(LogLine line, String reason) {
        warnings.add(line.number(), "torn", Source.quoted(line.text()) + " is left out as a torn line: " + reason);
    }

    /** Returns whether a text is the header, or a row with all its fields that suits the columns. */
    boolean isWhole(String text) throws IOException {
        Row split = LogFormat.split(source, layout, text).orElse(null);
        if (split == null) return false;
        if (split.cells().equals(layout.header())) return true;
        Row row = body.withTimeJoined(split);
        return row.size() == format.width()
                && IntStream.range(0, row.size())
                        .allMatch(i -> body.columns()[i].suits(row.chars, row.start(i), row.end(i)));
    }

    /** Returns whether a text names at least half of these columns, but is not the header that they have. */
    boolean isOtherHeader(String text) throws IOException {
        List<String> header = layout.header();
        if (!quoted.isEmpty()
                || !hasValueColumn()
                || header.stream().noneMatch(name -> !name.isEmpty() && text.contains(name))) return false;
        List<String> cells =
                LogFormat.split(source, layout, text).map(Row::cells).orElse(List.of());
        // A header that was written onto a torn line is still the same one.
        return !String.join("\n", cells).endsWith(String.join("\n", header))
                && cells.size() > 1
                && 2 * header.stream().filter(cells::contains).count() >= header.size()
                && cells.stream().noneMatch(cell -> kinds.of(cell).isValue())
                && !isWhole(text);
    }

    private boolean hasValueColumn() {
        return IntStream.range(0, format.width())
                .anyMatch(i -> body.columns()[i].kind().isValue());
    }

    void end() throws IOException {
        while (!quoted.isEmpty()) abandonQuote();
        body.end();
    }

    boolean hasRows() {
        return body.hasRows();
    }

    /** Returns the rows since the last part, if there are any. */
    Optional<Table> nextPart() throws FileFormatException {
        return body.hasRows() ? Optional.of(body.nextPart()) : Optional.empty();
    }
}
