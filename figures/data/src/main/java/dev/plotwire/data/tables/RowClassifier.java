package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.geometry.Column;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Classifies the rows of a table by their labels and layout, to find totals and notes. */
final class RowClassifier {
    /** A remark starts with a footnote's mark or a caption such as "Source:", or it is a sentence. */
    private static final Pattern REMARK = Pattern.compile(
            "(?s)([*†‡©¹²³]|\\(?\\w\\)\\h|\\[\\w\\]|[\\p{L}\\h.()]{1,24}(:(\\h|$|//)|：)|(\\S+\\h+){5}).*");

    private final List<Field> fields;
    private final List<ColumnCells> cells;
    private final IntList lines;
    private final int rows;
    /** The number of key columns, which identify a row: the first, and the texts and dates that directly follow it. */
    private final int keys;

    private final BitSet lackingKey = new BitSet();

    RowClassifier(List<Field> fields, List<ColumnCells> cells, IntList lines) {
        this.fields = fields;
        this.cells = cells;
        this.lines = lines;
        rows = lines.size();
        int count = 1;
        while (count < fields.size()
                && fields.get(0).type() != Field.Type.NUMBER
                && fields.get(count).type() != Field.Type.NUMBER) count++;
        keys = count;
        for (Field key : fields.subList(0, keys)) {
            var gaps = new BitSet();
            Column values = key.values();
            for (int row = 0; row < rows; row++) if (Double.isNaN(values.get(row))) gaps.set(row);
            if (2 * gaps.cardinality() <= rows) lackingKey.or(gaps);
        }
    }

    static boolean isRemark(String text) {
        return REMARK.matcher(text).matches();
    }

    /** Returns whether a row lacks a key that most rows have. */
    boolean lacksKey(int row) {
        return lackingKey.get(row);
    }

    /** Returns whether the first column, of numbers or dates, has a word here. */
    boolean hasWordAsKey(int row) {
        return cells.get(0).unparsed().rows.get(row);
    }

    boolean hasTextKeys() {
        return fields.get(0).type() == Field.Type.TEXT;
    }

    /** Returns whether the first column holds dates or years. */
    boolean hasTimesAsKeys() {
        DoubleSummaryStatistics range = fields.get(0).summary();
        return fields.get(0).type() == Field.Type.DATE || (range.getMin() >= 1500 && range.getMax() <= 2200);
    }

    /** Returns the rows that have such a text among their keys. A name that is one series of many does not count. */
    BitSet rowsNamed(Pattern pattern) {
        var found = new BitSet();
        for (int i = 0; i < keys && hasTextKeys(); i++) {
            Field key = fields.get(i);
            var codes = new BitSet();
            List<String> names = key.categoryNames();
            for (int code = 0; code < names.size(); code++)
                codes.set(code, pattern.matcher(names.get(code)).matches());
            for (int row = 0; row < rows && !codes.isEmpty(); row++)
                if (!Double.isNaN(key.values().get(row))
                        && codes.get((int) key.values().get(row))
                        && (i > 0 || lacksKey(row) || hasOwnName(row))) found.set(row);
        }
        return found;
    }

    /** Returns whether a row lacks a key and adds to the name above it, as the subtotals of a spreadsheet do. */
    boolean extendsNameAbove(int row) {
        return row > 0
                && lacksKey(row)
                && hasOwnName(row)
                && !labelOf(row - 1).isEmpty()
                && labelOf(row).contains(labelOf(row - 1));
    }

    /** Returns the keys of a row, for a message. */
    String nameOf(int row) {
        if (hasWordAsKey(row)) return labelOf(row);
        return fields.subList(0, keys).stream()
                .map(key -> key.text(row))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Returns the first cell that holds anything. */
    String labelOf(int row) {
        for (int i = 0; i < fields.size(); i++) {
            if (cells.get(i).unparsed().rows.get(row)) return cells.get(i).textAt(row);
            if (!Double.isNaN(fields.get(i).values().get(row)))
                return fields.get(i).text(row);
        }
        return "";
    }

    /** Returns whether the first column has a name here that no other row has. */
    boolean hasOwnName(int row) {
        double code = fields.get(0).values().get(row);
        return hasTextKeys() && !Double.isNaN(code) && cells.get(0).categories().countOf((int) code) == 1;
    }

    /** Returns whether a word of its own stands where dates, or numbers in order, say which row this is. */
    boolean breaksSeries(int row) {
        if (fields.size() < 2 || !hasWordAsKey(row)) return false;
        String word = labelOf(row);
        // What starts with a digit is a date or a number with a fault or a footnote.
        if (Character.isDigit(word.charAt(0)) || cells.get(0).unparsed().isRepeated(word)) return false;
        if (fields.get(0).type() == Field.Type.DATE) return true;
        double[] values = Arrays.stream(fields.get(0).values().toArray())
                .filter(Double::isFinite)
                .toArray();
        return IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1])
                || IntStream.range(1, values.length).allMatch(i -> values[i] <= values[i - 1]);
    }

    /** Any two signs make a note: it has no values, it reads like a remark, or it stands below an empty line. */
    boolean isNote(int row) {
        if (fields.size() < 2 || fields.stream().allMatch(field -> field.type() == Field.Type.TEXT)) return false;
        boolean lacksValues = fields.stream()
                .allMatch(field -> field.type() == Field.Type.TEXT
                        || Double.isNaN(field.values().get(row)));
        String label = labelOf(row);
        return !label.isEmpty() && (lacksValues ? 1 : 0) + (isRemark(label) ? 1 : 0) + (followsGap(row) ? 1 : 0) > 1;
    }

    private boolean followsGap(int row) {
        return row > 1 && lines.get(row) - lines.get(row - 1) > 1 && lines.get(1) - lines.get(0) == 1;
    }
}
