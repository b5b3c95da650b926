package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Distributes the rows of a table to its columns, and skips comments, notes and repeated headers. */
final class TableBody {
    private static final int PART_CELLS = 400_000;

    private final Source source;
    private final TableLayout layout;
    private final Warnings warnings;
    private final CellKinds kinds;
    private final ColumnTyping typing;
    private final ColumnCells[] columns;
    private final IntList lines = new IntList();
    private final Row joined = new Row();
    private long lastLine;
    private boolean hasEnded;
    private boolean isRagged;
    private boolean hasPassedOn;

    TableBody(Source source, TableLayout layout, TableOptions options, Warnings warnings) {
        this.source = source;
        this.layout = layout;
        this.warnings = warnings;
        kinds = new CellKinds(options);
        typing = new ColumnTyping(source, layout, options, lines, warnings);
        columns = new ColumnCells[layout.names().size()];
        Arrays.setAll(
                columns, i -> new ColumnCells(options, kinds.with(layout.units().get(i))));
        for (int i = 0; i < columns.length; i++)
            columns[i].settle(layout.kinds().get(i));
    }

    /** Reads the rows. With a consumer they are passed on in parts, and otherwise all are kept. */
    void read(String head, Reader rest, @Nullable Consumer<? super Table> onPart) throws IOException {
        RowSplitter.split(source, layout.delimiter(), layout.firstLine(), head, rest, row -> {
            Row whole = withTimeJoined(row);
            if (!isData(whole)) return true;
            // A part is passed on only once a row follows it, so that the last rows are known to be the last.
            if (onPart != null && lines.size() > PART_CELLS / columns.length) onPart.accept(nextPart());
            take(whole);
            return true;
        });
        end();
    }

    void end() {
        hasEnded = true;
    }

    /** Returns the columns of the current part, of which the caller may replace those that are still empty. */
    ColumnCells[] columns() {
        return columns;
    }

    boolean hasRows() {
        return !lines.isEmpty();
    }

    Table table() throws FileFormatException {
        if (lines.isEmpty()) throw source.broken(TableLayout.NO_ROWS);
        Table table = typing.tableOf(List.of(columns), hasEnded);
        if (table.rows() == 0) throw source.broken(TableLayout.NO_ROWS);
        warnings.flush();
        return table;
    }

    void endParts(Consumer<? super Table> onPart) throws FileFormatException {
        if (!hasPassedOn) onPart.accept(table());
        else Optional.of(nextPart()).filter(part -> part.rows() > 0).ifPresent(onPart);
        warnings.flush();
    }

    /** Returns the rows since the last part. If they cannot be typed yet, they stay for the next. */
    Table nextPart() throws FileFormatException {
        Table part = typing.tableOf(List.of(columns), hasEnded);
        Arrays.setAll(columns, i -> columns[i].continued());
        lines.clear();
        hasPassedOn = true;
        return part;
    }

    boolean isData(Row row) {
        // The usual row is settled here, with no string made.
        char first = row.chars[0];
        if (row.end(0) > 0
                && first >= '0'
                && first <= '9'
                && row.size() == columns.length
                && row.length() > row.end(0)
                && layout.startsWithValues()
                && !startsLikeHeader(row)) return true;
        if (row.isComment()
                || (first == '#'
                        && (row.size() != columns.length || layout.startsWithValues())
                        && !CellKinds.isMissingValue(row.get(0)))) {
            return row.size() == columns.length && columns.length > 1 && leaveOut(row, "a comment");
        }
        if (startsLikeHeader(row) && row.cells().equals(layout.header())) return leaveOut(row, "a repeated header");
        if (columns.length == 1) return true;
        CellKinds keys = columns[0].kinds;
        if (row.length() == row.end(0)
                && (layout.startsWithValues()
                        ? keys.of(row.get(0)) == CellKinds.Kind.WORD
                        : row.size() == 1 && columns.length > 2)
                && !isCutShort(row)) return leaveOut(row, "a note");
        if (layout.delimiter() == ' '
                && layout.startsWithValues()
                && row.size() != columns.length
                && keys.of(row.get(0)) == CellKinds.Kind.WORD) return leaveOut(row, "a note");
        return row.size() == columns.length || !isSplitRemark(row) || leaveOut(row, "a note");
    }

    /** A remark has any number of fields, since nobody quotes its commas. A row with such a name has values. */
    private boolean isSplitRemark(Row row) {
        if (row.start(columns.length) == row.length() && row.size() > columns.length) return false;
        if (columns[0].kinds.of(row.get(0)) != CellKinds.Kind.WORD
                || !(RowClassifier.isRemark(row.get(0))
                        || (layout.startsWithValues()
                                && row.get(0).matches("\\p{L}+ .*")
                                && row.size() > columns.length))) return false;
        return layout.startsWithValues()
                || (lastLine > 0 && row.line > lastLine + 1)
                || row.cells().stream().noneMatch(cell -> kinds.of(cell).isValue());
    }

    private boolean isCutShort(Row row) {
        return row.isUnended && row.size() < columns.length && !row.get(0).contains(" ");
    }

    private boolean startsLikeHeader(Row row) {
        return layout.header().size() == row.size()
                && layout.header().get(0).length() == row.end(0)
                && (row.end(0) == 0 || layout.header().get(0).charAt(0) == row.chars[0]);
    }

    private boolean leaveOut(Row row, String what) {
        warnings.add(row.line, "left out as " + what);
        return false;
    }

    void take(Row row) throws FileFormatException {
        lastLine = row.line;
        if (row.size() != columns.length) checkWidth(row);
        for (int i = 0; i < columns.length; i++) columns[i].add(row.chars, row.start(i), row.end(i));
        lines.add((int) Math.min(row.line, Integer.MAX_VALUE));
    }

    private void checkWidth(Row row) throws FileFormatException {
        int firstExtra = row.start(columns.length);
        if (row.size() > columns.length && (firstExtra == row.length() || row.chars[firstExtra] == '#')) return;
        if (row.size() > columns.length)
            throw source.broken(
                    row.line,
                    widths(row)
                            + "; a field that holds the delimiter needs quotes, or --delimiter (TableOptions.delimiter) names another");
        if (layout.names().subList(row.size(), columns.length).stream().allMatch(String::isEmpty)
                && !layout.header().isEmpty()) return;
        if (row.isUnended && !isRagged)
            throw source.broken(row.line, widths(row) + ", and the file ends there; it may be truncated");
        isRagged = true;
        warnings.add(row.line, "fewer than " + columns.length + " fields; the rest count as missing");
    }

    private String widths(Row row) {
        return "expected " + columns.length + " fields, but found " + row.size();
    }

    Row withTimeJoined(Row row) {
        if (layout.timeAt() < 0) return row;
        joined.clear(row.line);
        joined.isUnended = row.isUnended;
        for (int i = 0; i < row.size(); i++) {
            if (i + 1 == layout.timeAt()) {
                char[] both = (row.get(i) + " " + row.get(i + 1)).toCharArray();
                joined.add(both, 0, both.length);
            } else if (i != layout.timeAt()) {
                joined.add(row.chars, row.start(i), row.end(i));
            }
        }
        return joined;
    }
}
