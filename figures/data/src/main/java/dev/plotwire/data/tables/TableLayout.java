package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The detected structure of a delimited file: its delimiter, its first data line, and its columns' names and units.
 *
 * @param header the cells of the header as written, or none
 * @param names a name per column, empty where it has none
 * @param startsWithValues whether the first column holds numbers or dates
 * @param timeAt a field that is the time of the date before it, where spaces part the two; or -1
 * @param units a unit per column
 * @param kinds what each column holds, where its cells cannot tell one by one
 */
record TableLayout(
        char delimiter,
        long firstLine,
        List<String> header,
        List<String> names,
        boolean startsWithValues,
        int timeAt,
        List<Unit> units,
        List<CellKinds.Kind> kinds) {
    static final String NO_ROWS = "the table has no rows";
    private static final int JUDGED_ROWS = 200;

    private static final Pattern DELIMITER_LINE = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;]*\\R");
    private static final Pattern LEADING_COMMENT = Pattern.compile("\\G\\s*+[#%][^\\r\\n]*");
    private static final Pattern TIME = Pattern.compile("\\d\\d?:\\d\\d.*");

    static TableLayout of(Source source, String text, TableOptions options, Warnings warnings) throws IOException {
        String head = withQuotesPaired(text);
        var kinds = new CellKinds(options);
        long firstLine = options.skipLines + 1L;
        Character delimiter = options.delimiter;
        Matcher announced = DELIMITER_LINE.matcher(RowSplitter.afterLines(head, options.skipLines));
        if (announced.lookingAt()) {
            firstLine++;
            if (delimiter == null) delimiter = announced.group(1).charAt(0);
        }
        DelimiterSample sample = delimiter == null
                ? DelimiterSample.best(source, firstLine, head, kinds)
                : new DelimiterSample(source, delimiter, firstLine, head, kinds);
        if (sample.rows.isEmpty()) throw source.broken(NO_ROWS);
        var finder = new HeaderFinder(sample, kinds, warnings);
        HeaderFinder.Top top = finder.find(options.header);
        List<Row> data = sample.rows.subList(top.firstRow(), sample.rows.size());
        if (data.isEmpty()) throw source.broken(NO_ROWS + " below its header");

        List<String> names = new ArrayList<>(top.names());
        int timeAt = sample.delimiter == ' ' && names.size() < sample.width ? timeIn(data.get(0), kinds) : -1;
        int width = sample.width - (timeAt < 0 ? 0 : 1);
        if (names.isEmpty()) {
            // A wider row is a fault, unless the rows are ragged throughout.
            long others =
                    data.stream().filter(row -> row.size() != sample.width).count();
            if (timeAt < 0 && 4 * others > data.size())
                width = data.stream().mapToInt(Row::size).max().orElseThrow();
            names.addAll(Collections.nCopies(width, ""));
        } else if (names.size() == width - 1 && hasRowNames(data, width)) {
            names.add(0, "");
        }
        List<Unit> units = new ArrayList<>();
        List<CellKinds.Kind> settled = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int field = timeAt >= 0 && i >= timeAt ? i + 1 : i;
            units.add(sample.kindsOf(field).unit);
            List<String> cells =
                    data.stream().limit(JUDGED_ROWS).map(row -> row.get(field)).toList();
            settled.add(DateColumns.kindOf(names.get(i), cells, kinds));
        }
        return new TableLayout(
                sample.delimiter, data.get(0).line, top.header(), names, finder.holdsValues(0), timeAt, units, settled);
    }

    TableLayout with(long otherFirstLine, List<String> otherNames) {
        return new TableLayout(delimiter, otherFirstLine, header, otherNames, startsWithValues, timeAt, units, kinds);
    }

    /** A lone quote in the comments at the top opens no field. */
    private static String withQuotesPaired(String text) {
        var head = new StringBuilder(text);
        for (Matcher comment = LEADING_COMMENT.matcher(text); comment.find(); ) {
            if (comment.group().chars().filter(c -> c == '"').count() % 2 == 1)
                head.setCharAt(text.lastIndexOf('"', comment.end() - 1), '\'');
        }
        return head.toString();
    }

    private static int timeIn(Row row, CellKinds kinds) {
        return IntStream.range(1, row.size())
                .filter(i -> TIME.matcher(row.get(i)).matches() && kinds.of(row.get(i - 1)) == CellKinds.Kind.DATE)
                .findFirst()
                .orElse(-1);
    }

    /** R writes a name before each row, and nothing above these names. */
    private static boolean hasRowNames(List<Row> data, int width) {
        return data.stream().allMatch(row -> row.size() == width)
                && data.stream().anyMatch(row -> !row.get(width - 1).isEmpty())
                && data.stream().map(row -> row.get(0)).distinct().count() == data.size();
    }
}
