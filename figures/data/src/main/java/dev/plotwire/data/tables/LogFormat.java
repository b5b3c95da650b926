package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import dev.plotwire.data.tables.CellKinds.Kind;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The layout and column kinds with which the lines of a log are parsed.
 *
 * @param kinds what most cells of each column hold, as far as the first lines show
 */
record LogFormat(TableLayout layout, List<Kind> kinds) {
    /** Finds the format of some first lines. */
    static LogFormat of(Source source, List<LogLine> lines, TableOptions options, Warnings warnings)
            throws IOException {
        String text = lines.stream()
                .map(line -> line.damage() == LogLine.Damage.LACKS_END ? "\n" : line.text() + "\n")
                .collect(Collectors.joining());
        TableLayout layout = TableLayout.of(source, text, options, warnings);
        var body = new TableBody(source, layout, options, new Warnings(source));
        int width = layout.names().size();
        List<Row> rows = new ArrayList<>();
        for (LogLine line : lines.subList((int) layout.firstLine() - 1, lines.size()))
            split(source, layout, line.text())
                    .map(body::withTimeJoined)
                    .filter(row -> row.size() == width && body.isData(row))
                    .ifPresent(row -> rows.add(row.copy()));
        return new LogFormat(
                layout,
                IntStream.range(0, width)
                        .mapToObj(i -> usualOf(rows.stream()
                                .map(row -> body.columns()[i].kinds.of(row.get(i)))
                                .toList()))
                        .toList());
    }

    /** Numbers and dates win a tie, since a word among them is more likely a fault than the reverse. */
    private static Kind usualOf(List<Kind> cells) {
        return Stream.of(Kind.NUMBER, Kind.DATE, Kind.WORD)
                .filter(cells::contains)
                .max(Comparator.comparingDouble(
                        kind -> Collections.frequency(cells, kind) + (kind.isValue() ? 0.5 : 0)))
                .orElse(Kind.MISSING);
    }

    /** Returns the row that a text is, or nothing if it is blank or its quotes are broken. */
    static Optional<Row> split(Source source, TableLayout layout, String text) throws IOException {
        try {
            return RowSplitter.rowOf(source, layout.delimiter(), text);
        } catch (FileFormatException e) {
            return Optional.empty();
        }
    }

    /** Returns this format for a text that has only rows, such as the next file of the log. */
    LogFormat continued() {
        return new LogFormat(layout.with(1, layout.names()), kinds);
    }

    /** Names every column by its place, so that one which is empty at first is not left out and renames no other. */
    TableLayout namedLayout() {
        return layout.with(
                layout.firstLine(),
                IntStream.range(0, width())
                        .mapToObj(i -> isNamed(i) ? layout.names().get(i) : "column " + (i + 1))
                        .toList());
    }

    int width() {
        return kinds.size();
    }

    boolean isNamed(int column) {
        return !layout.names().get(column).isEmpty();
    }

    boolean hasNames() {
        return IntStream.range(0, width()).anyMatch(this::isNamed);
    }

    List<String> namesBeyond(LogFormat other) {
        return layout.names().stream()
                .filter(name -> !name.isEmpty() && !other.layout.names().contains(name))
                .toList();
    }

    boolean sharesNamesWith(LogFormat other) {
        return !Collections.disjoint(
                layout.names().stream().filter(name -> !name.isEmpty()).toList(), other.layout.names());
    }

    /**
     * Returns whether this format should take the place of another that reads as many values. Above rows of the same
     * width, a remark such as "Resuming, please wait" must not pass for the header of another table.
     */
    boolean winsTieWith(LogFormat other, boolean isOtherInherited) {
        if (!hasNames()) return !other.hasNames() && !isOtherInherited;
        return !isOtherInherited || sharesNamesWith(other) || (other.hasNames() && hasPlainHeader());
    }

    /** A remark has spaces, and the end of a torn line has values or too few fields. */
    private boolean hasPlainHeader() {
        var cells = new CellKinds(TableOptions.defaults());
        return layout.header().size() == width()
                && layout.names().stream()
                        .noneMatch(name -> name.contains(" ") || cells.of(name).isValue());
    }

    /** Returns whether this is how the rows of another format look without their header. */
    boolean isHeadless(LogFormat other) {
        return !hasNames()
                && other.hasNames()
                && width() == other.width()
                && layout.delimiter() == other.layout.delimiter();
    }
}
