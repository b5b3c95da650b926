package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which column of an edge list holds what. An absent one has the index -1.
 *
 * @param headerAt the index of the header among the rows
 */
record EdgeColumns(int headerAt, int source, int target, int weight, int label, int type) {
    private static final Pattern SOURCE = named("source|from|src");
    private static final Pattern TARGET = named("target|to|dst");
    private static final Pattern WEIGHT = Pattern.compile("(?i)weight|value");
    private static final Pattern PAIR = Pattern.compile(
            "(?i)parent child|child parent|u v|i j|head tail|tail head|start end|origin dest(ination)?|caller callee|follower follow(ee|ed)|sender (receiver|recipient)");
    /** Matches "node1 node2" and "gene_a gene_b". */
    private static final Pattern NUMBERED = Pattern.compile("(?is)(.{2,}?)[1a]\\x00\\1[2b]");
    /** So many lines of title may stand above a header. */
    private static final int MOST_TITLE_LINES = 10;

    private static Pattern named(String words) {
        return Pattern.compile("(?i)[#%]?(" + words + ")([ _.-]?(node|vertex))?([ _.-]?(id|name))?");
    }

    static boolean namesEnds(EdgeRow row) {
        return row.find(SOURCE) >= 0 && row.find(TARGET) >= 0;
    }

    static EdgeColumns of(List<EdgeRow> rows, RawGraph raw) throws FileFormatException {
        EdgeRow first = rows.get(0);
        int named = IntStream.range(0, Math.min(rows.size(), MOST_TITLE_LINES))
                .filter(i -> namesEnds(rows.get(i)))
                .findFirst()
                .orElse(-1);
        if (named < 0 && Math.max(first.find(SOURCE), first.find(TARGET)) >= 0 && first.find(WEIGHT) >= 0)
            throw raw.broken(first.line(), "the header needs both a source and a target column");
        if (named >= 0) {
            EdgeRow header = rows.get(named);
            int label = header.find(Pattern.compile("(?i)label"));
            int type = header.find(Pattern.compile("(?i)type"));
            return new EdgeColumns(named, header.find(SOURCE), header.find(TARGET), header.find(WEIGHT), label, type);
        }
        List<EdgeRow> rest = rows.subList(1, rows.size());
        int headerAt = isHeader(first, rest) ? 0 : -1;
        List<EdgeRow> body = rows.subList(headerAt + 1, rows.size());
        boolean hasLabels = body.stream().noneMatch(row -> row.isNumber(2));
        return new EdgeColumns(headerAt, 0, 1, hasLabels ? -1 : 2, hasLabels ? 2 : -1, -1);
    }

    /** A header's names are those of no node, and they form a pair or stand above numbers. */
    private static boolean isHeader(EdgeRow first, List<EdgeRow> rest) {
        List<String> names = List.of(first.get(0), first.get(1));
        if (rest.isEmpty() || first.isNumber(0) || first.isNumber(1)) return false;
        if (rest.stream()
                .filter(row -> !row.fields().equals(first.fields()))
                .anyMatch(row -> names.contains(row.get(0)) || names.contains(row.get(1)))) return false;
        Matcher numbered = NUMBERED.matcher(String.join("\0", names));
        boolean isNumbered = numbered.matches()
                && rest.stream()
                        .noneMatch(row -> !row.fields().equals(first.fields())
                                && row.get(0).startsWith(numbered.group(1)));
        return isNumbered
                || PAIR.matcher(String.join(" ", names)).matches()
                || IntStream.range(0, 3)
                        .anyMatch(column ->
                                !first.get(column).isEmpty() && !first.isNumber(column) && holdsNumbers(rest, column));
    }

    private static boolean holdsNumbers(List<EdgeRow> rows, int column) {
        return 10 * rows.stream().filter(row -> row.isNumber(column)).count() > 7L * rows.size();
    }
}
