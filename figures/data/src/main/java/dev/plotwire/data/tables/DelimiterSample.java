package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first rows of a text, split at one candidate delimiter, with a score of how well that delimiter fits. */
final class DelimiterSample {
    private static final int MOST_ROWS = 1000;
    private static final int JUDGED_ROWS = 24;
    private static final int JUDGED_CELLS = 24;
    /** In order of preference. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');
    /** Spaces also stand within texts and times. */
    private static final double HANDICAP_OF_SPACES = 0.25;

    final char delimiter;
    final List<Row> rows = new ArrayList<>();
    final List<Row> comments = new ArrayList<>();
    /** The usual number of fields. */
    final int width;

    private final CellKinds kinds;
    private final Map<Integer, CellKinds> kindsByColumn = new HashMap<>();
    private @Nullable FileFormatException failure;

    DelimiterSample(Source source, char delimiter, long firstLine, String head, CellKinds kinds) throws IOException {
        this.delimiter = delimiter;
        this.kinds = kinds;
        try {
            RowSplitter.Sink sink =
                    row -> (row.isComment() ? comments : rows).add(row.copy()) && rows.size() < MOST_ROWS;
            RowSplitter.split(source, delimiter, firstLine, head, Reader.nullReader(), sink);
        } catch (FileFormatException e) {
            // The head may end within a quote. Any real fault is met again in the body.
            failure = e;
        }
        // Wide rows weigh more, since notes above a short table may outnumber its rows.
        width = rows.stream()
                .filter(row -> row.size() > 1)
                .collect(Collectors.groupingBy(Row::size, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Comparator.comparingLong(
                        group -> group.getValue() == 1 ? 1 : group.getValue() * Math.min(group.getKey(), 6)))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    static DelimiterSample best(Source source, long firstLine, String head, CellKinds kinds) throws IOException {
        var whole = new DelimiterSample(source, RowSplitter.NO_DELIMITER, firstLine, head, kinds);
        DelimiterSample best = whole;
        double highest = 0;
        for (char delimiter : DELIMITERS) {
            if (head.indexOf(delimiter) < 0) continue;
            var sample = new DelimiterSample(source, delimiter, firstLine, head, kinds);
            if (sample.rows.isEmpty() && sample.failure != null) throw sample.failure;
            double score = sample.score();
            if (score > highest) {
                best = sample;
                highest = score;
            }
        }
        if (best.rows.isEmpty() && best.failure != null) throw best.failure;
        return whole.isOneColumnDespite(best) ? whole : best;
    }

    /** Returns what tells the cells of a column apart, with any unit that they share. */
    CellKinds kindsOf(int column) {
        return kindsByColumn.computeIfAbsent(
                column,
                i -> kinds.with(Unit.sharedBy(rows.stream()
                        .filter(row -> row.size() == width)
                        .map(row -> row.get(i))
                        .toList())));
    }

    /** Returns some of the last rows of the usual width, but never the first, which may be the header. */
    List<Row> typicalRows() {
        List<Row> usual = rows.stream().filter(row -> row.size() == width).toList();
        // Notes that are padded to the table's width may outnumber its rows.
        List<Row> filled = usual.stream().filter(row -> row.filled() > 1).toList();
        if (filled.size() > 1) usual = filled;
        return usual.subList(Math.max(usual.size() / 2, usual.size() - JUDGED_ROWS), usual.size());
    }

    /** The share of rows of the usual width, plus that of the cells that hold values. */
    private double score() {
        if (width == 1) return 0;
        double regular = shareOfRows(row -> row.size() == width);
        double values = typicalRows().stream()
                .flatMapToDouble(row -> IntStream.range(0, Math.min(width, JUDGED_CELLS))
                        .filter(i -> !row.get(i).isEmpty())
                        .mapToDouble(i -> kindsOf(i).of(row.get(i)) == CellKinds.Kind.WORD ? 0 : 1))
                .average()
                .orElse(0);
        if (delimiter == ' ')
            return regular >= 0.8 || (values > 0.3 && regular >= 0.3) ? regular + values - HANDICAP_OF_SPACES : 0;
        boolean isCommon = shareOfRows(row -> row.size() > 1) >= 0.5 || (values > 0.3 && regular * rows.size() > 1.5);
        return isCommon ? regular + values : 0;
    }

    private double shareOfRows(Predicate<Row> test) {
        return (double) rows.stream().filter(test).count() / rows.size();
    }

    /** 1,5 may be a number, and 2020-01-31 10:00 a time. Two names in the header speak against that. */
    private boolean isOneColumnDespite(DelimiterSample split) {
        if (split.delimiter != ',' && split.delimiter != ' ') return false;
        int first = rows.size();
        while (first > 0 && kinds.of(rows.get(first - 1).get(0)) != CellKinds.Kind.WORD) first--;
        if (first == rows.size() || 2 * first > rows.size()) return false;
        if (kinds.of(rows.get(rows.size() - 1).get(0)) == CellKinds.Kind.DATE) {
            // In 2020-01-31,10:00,5 the last number is no fraction of the time.
            boolean startsWithDate =
                    kinds.of(split.rows.get(split.rows.size() - 1).get(0)) == CellKinds.Kind.DATE;
            if (split.delimiter == ' ') return true;
            if (first == 0) return !startsWithDate || split.width == 2;
        }
        if (first == 0) return split.shareOfRows(row -> row.size() == 1) > 0.1;
        long headerLine = rows.get(first - 1).line;
        return split.rows.stream().noneMatch(row -> row.line == headerLine && row.size() == split.width);
    }
}
