package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a log from the start of a file, or from a changed header, to the next. Its first lines may still prove
 * to be a title, so they are read afresh each time until there are enough to settle the format.
 */
final class LogSection {
    private static final int HEAD_LINES = 200;

    private final Source source;
    private final TableOptions options;
    private final Warnings warnings;
    private final Map<String, ColumnCells> earlierColumns;
    private final @Nullable LogFormat inherited;
    /** The last rows before this section. */
    private final LogWindow earlierRows;

    private final List<LogLine> head = new ArrayList<>();
    private long nextAttempt;
    /** The format that was last shown. Only one that reads as many values replaces it, so no torn line does. */
    private @Nullable LogFormat shown;

    private @Nullable LogRows settled;

    LogSection(Source source, TableOptions options) {
        this(source, options, Map.of(), null, new LogWindow(1));
    }

    private LogSection(
            Source source,
            TableOptions options,
            Map<String, ColumnCells> earlierColumns,
            @Nullable LogFormat inherited,
            LogWindow earlierRows) {
        this.earlierRows = earlierRows;
        this.source = source;
        this.options = options;
        this.earlierColumns = earlierColumns;
        this.inherited = inherited;
        warnings = new Warnings(source);
        shown = inherited;
        nextAttempt = (long) options.skipLines + HEAD_LINES;
    }

    /** Returns a section that keeps the format of this settled one, unless its own lines show a better one. */
    LogSection next(LogRows rows, LogWindow soFar) {
        Map<String, ColumnCells> columns = new HashMap<>(isOtherTable(rows) ? Map.of() : earlierColumns);
        columns.putAll(rows.columnsByName());
        return new LogSection(source, options, columns, rows.format.continued(), soFar.ending());
    }

    void add(LogLine line) throws IOException {
        if (settled != null) {
            settled.add(line);
            return;
        }
        head.add(line);
        if (head.size() < nextAttempt) return;
        nextAttempt *= 2;
        try {
            settle();
        } catch (FileFormatException noTableYet) {
            // The next report says what is wrong.
        }
    }

    void warnOfPadding(long line) {
        warnings.add(line, "NUL bytes are left out");
    }

    void flushWarnings() {
        warnings.flush();
    }

    boolean isSettled() {
        return settled != null;
    }

    /** Returns whether the rows have no column in common with those before them. */
    boolean isOtherTable(LogRows rows) {
        return inherited != null && rows.format.hasNames() && !rows.format.sharesNamesWith(inherited);
    }

    /** Says how the columns of these rows differ from those before them, if they do. */
    Optional<String> changeOfColumns(LogRows rows) {
        if (inherited == null) return Optional.empty();
        String change = Stream.of(
                        listed("adds ", rows.format.namesBeyond(inherited)),
                        listed("lacks ", inherited.namesBeyond(rows.format)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" and "));
        return change.isEmpty() ? Optional.empty() : Optional.of("a new header " + change);
    }

    private static Optional<String> listed(String verb, List<String> names) {
        return names.stream()
                .map(Source::quoted)
                .reduce((some, next) -> some + ", " + next)
                .map(verb::concat);
    }

    /** Fixes the format on the lines so far. */
    LogRows settle() throws IOException {
        LogRows rows = rows();
        settled = rows;
        head.clear();
        return rows;
    }

    /** Returns the rows. Until the format is settled, they are all the section's rows, read afresh. */
    LogRows rows() throws IOException {
        if (settled != null) return settled;
        LogRows best = readHead();
        shown = best.format;
        return best;
    }

    boolean isWhole(String text) throws IOException {
        Optional<LogRows> rows = rowsIfAny();
        return rows.isEmpty() || rows.get().isWhole(text);
    }

    boolean isOtherHeader(String text) throws IOException {
        // The usual line is told by its first character.
        if (text.isEmpty() || Character.isDigit(text.charAt(0)) || (settled == null && !mayNameColumns(text)))
            return false;
        Optional<LogRows> rows = rowsIfAny();
        return rows.isPresent()
                && (settled != null || rows.get().hasRows())
                && rows.get().isOtherHeader(text);
    }

    /** A cheap test for a possible header, which avoids parsing the first lines again for each row. */
    private boolean mayNameColumns(String text) {
        return !head.isEmpty() && !text.matches(".*(?<![\\w.-])-?\\.?\\d.*");
    }

    private Optional<LogRows> rowsIfAny() throws IOException {
        try {
            return Optional.of(settled != null ? settled : readHead());
        } catch (FileFormatException noTableYet) {
            return Optional.empty();
        }
    }

    private LogRows readHead() throws IOException {
        LogRows kept = shown == null ? null : read(shown, warnings.fresh());
        Warnings collected = warnings.fresh();
        LogRows found;
        try {
            found = read(LogFormat.of(source, head, options, collected), collected);
        } catch (FileFormatException e) {
            if (kept == null) throw e;
            return kept;
        }
        if (kept == null) return found;
        if (kept.format.equals(inherited) && kept.values() > 0 && isSameTable(kept.format, found)) return kept;
        if (found.values() > kept.values()) return found;
        boolean winsTie = found.format.winsTieWith(kept.format, kept.format.equals(inherited));
        return found.values() == kept.values() && winsTie ? found : kept;
    }

    /** A remark such as "Epoch done" may look just like a header, and then only the values below it tell. */
    private boolean isSameTable(LogFormat earlier, LogRows found) throws IOException {
        if (found.format.isHeadless(earlier)) return true;
        if (!isOtherTable(found) || found.format.width() != earlier.width()) return false;
        return read(earlier, warnings.fresh())
                .nextPart()
                .filter(earlierRows::isCarriedOnBy)
                .isPresent();
    }

    private LogRows read(LogFormat format, Warnings collected) throws IOException {
        var rows = new LogRows(source, format, options, earlierColumns, collected);
        for (LogLine line : head) rows.add(line);
        return rows;
    }
}
