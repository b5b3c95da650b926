package dev.plotwire.data.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the header among titles and notes: the nearest full row of words above the first rows of values. */
final class HeaderFinder {
    private static final int MOST_NOTES = 100;
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[\\[(].*[\\])]|.*[°%/²³µ].*|[-1]|[kmcnu]?(m|g|s|l|v|a|w|j|n|pa|hz|wh)|deg ?[cf]?|[ckf]|h|min|hpa|bar|pp[mb]|usd|eur|units?|days?|years?|sec|rpm|db[am]?|nm|psi|mbar|mph|kn|ft|lbs?|[mu]?mol|ohms?|lu?x|rad");

    /**
     * The header that was found, if any.
     *
     * @param firstRow the index in the sample of the first row of data
     */
    record Top(List<String> header, List<String> names, int firstRow) {}

    private final DelimiterSample sample;
    private final List<Row> rows;
    private final CellKinds kinds;
    private final Warnings warnings;
    /** The columns that mostly hold numbers or dates. */
    private final Map<Integer, CellKinds.Kind> valueColumns = new TreeMap<>();

    HeaderFinder(DelimiterSample sample, CellKinds kinds, Warnings warnings) {
        this.sample = sample;
        this.kinds = kinds;
        this.warnings = warnings;
        rows = sample.rows;
        List<Row> typical = sample.typicalRows();
        for (int column = 0; column < Math.min(sample.width, 200); column++) {

            Map<CellKinds.Kind, Integer> votes = new EnumMap<>(CellKinds.Kind.class);
            for (Row row : typical)
                if (column > 0 || !row.get(0).startsWith("#"))
                    votes.merge(sample.kindsOf(column).of(row.get(column)), 1, Integer::sum);
            votes.remove(CellKinds.Kind.MISSING);
            CellKinds.Kind usual = votes.entrySet().stream()
                    .max(Comparator.comparingDouble(
                            vote -> vote.getValue() + (vote.getKey().isValue() ? 0.5 : 0)))
                    .map(Map.Entry::getKey)
                    .orElse(CellKinds.Kind.WORD);
            if (usual.isValue()) valueColumns.put(column, usual);
        }
    }

    boolean holdsValues(int column) {
        return valueColumns.containsKey(column);
    }

    /** Finds the header. The argument is the user's option for whether there is one, if it was given. */
    Top find(@Nullable Boolean isThere) {
        if (isThere != null) return isThere ? headedBy(0) : new Top(List.of(), List.of(), 0);
        int start = Math.max(0, firstRow(this::endsNotes));
        int data = firstRow(i -> i >= start && isData(rows.get(i)) && !isLoneNote(i));
        Top top = data < 0 ? headedBy(Math.max(0, firstRow(i -> isFull(rows.get(i))))) : above(data);
        for (Row row : rows.subList(0, Math.max(0, top.firstRow - (top.header.isEmpty() ? 0 : 1)))) {
            if (isData(row))
                warnings.add(
                        row.line,
                        "left out as part of a title; --skip-lines and --header (TableOptions) say where the table starts");
        }
        return top;
    }

    /** Notes such as "Samples,100" look like data. A header after a gap, with most of the rows below it, ends them. */
    private boolean endsNotes(int index) {
        if (index == 0 || index + 1 >= rows.size() || index > Math.min(MOST_NOTES, rows.size() / 2 + 2)) return false;
        Row row = rows.get(index);
        return row.line - rows.get(index - 1).line > rows.get(index + 1).line - row.line
                && row.size() == sample.width
                && row.filled() == row.size()
                && isHeader(row)
                && isData(rows.get(index + 1))
                && rows.subList(0, index).stream()
                        .noneMatch(earlier -> earlier.cells().equals(row.cells()));
    }

    /**
     * A row above a header is a note, unless it has a header of its own: then the one below is a row with a dirty cell.
     */
    private boolean isLoneNote(int index) {
        if (index + 1 == rows.size() || !isHeader(rows.get(index + 1))) return false;
        Row row = rows.get(index);
        if (row.size() != sample.width || count(row, false) > 0) return true;
        return index == 0 ? !holdsValues(0) : !isHeader(rows.get(index - 1));
    }

    private Top above(int data) {
        for (int i = data - 1; i >= 0; i--) {
            Row row = rows.get(i);
            if (i > 0 && isHeader(rows.get(i - 1)) && isUnits(row, rows.get(i - 1)))
                return withUnits(rows.get(i - 1), row, i + 1);
            if (isHeader(row) && !isDirtyFirstRow(i)) return headedBy(i);
        }
        int first = data;
        while (first > 0
                && rows.get(first - 1).size() == sample.width
                && (count(rows.get(first - 1), true) > 0 || hasOnlyMarks(rows.get(first - 1)))) first--;
        List<String> commented = commentedHeader(rows.get(first).line);
        if (!commented.isEmpty()) return new Top(List.of(), commented, first);
        return first + 1 < rows.size() && isHeaderOfNumbers(first)
                ? headedBy(first)
                : new Top(List.of(), List.of(), first);
    }

    /**
     * Right below a header, a row with a word for its only value is data if its names recur or the word is like "<5".
     */
    private boolean isDirtyFirstRow(int index) {
        Row row = rows.get(index);
        if (index == 0 || count(row, false) > 1) return false;
        Row upper = rows.get(index - 1);
        if (upper.line + 1 != row.line || upper.filled() != sample.width || !isHeader(upper)) return false;
        return IntStream.range(0, row.size())
                .filter(i -> !row.get(i).isEmpty())
                .anyMatch(i -> holdsValues(i)
                        ? row.get(i).matches("\\P{L}*\\d\\P{L}*")
                        : rows.stream().anyMatch(other -> other.cells().contains(row.get(i)) && isData(other)));
    }

    private Top headedBy(int index) {
        List<String> cells = rows.get(index).cells();
        List<String> names = new ArrayList<>(cells);
        names.set(0, names.get(0).replaceFirst("^#(?=\\S)", ""));
        // The upper of two header rows names groups of columns, which tells like names apart.
        if (index > 0
                && rows.get(index - 1).size() == cells.size()
                && Set.copyOf(cells).size() < cells.size()
                && rows.get(index - 1).filled() > 1) {
            String group = "";
            for (int i = 0; i < names.size(); i++) {
                if (!rows.get(index - 1).get(i).isEmpty())
                    group = rows.get(index - 1).get(i);
                names.set(i, (group + " " + names.get(i)).strip());
            }
        }
        return new Top(cells, names, index + 1);
    }

    private static Top withUnits(Row header, Row units, int firstRow) {
        List<String> names = IntStream.range(0, header.size())
                .mapToObj(i -> {
                    String unit = units.get(i).replaceAll("^[\\[(]|[\\])]$", "");
                    return header.get(i) + (unit.isEmpty() || unit.equals("-") ? "" : " (" + unit + ")");
                })
                .toList();
        return new Top(header.cells(), names, firstRow);
    }

    /** NumPy and gnuplot write the names as a comment, which may have one of units below it. */
    private List<String> commentedHeader(long dataLine) {
        List<Row> above = sample.comments.stream()
                .filter(comment -> comment.line < dataLine
                        && String.join("", comment.cells()).codePoints().anyMatch(Character::isLetter))
                .map(this::uncommented)
                .toList();
        if (above.isEmpty()) return List.of();
        Row last = above.get(above.size() - 1);
        Row upper = above.get(Math.max(0, above.size() - 2));
        if (last.size() == sample.width && isUnits(last, upper))
            return withUnits(upper, last, 0).names();
        if (last.cells().stream().anyMatch(name -> kinds.of(name).isValue())) return List.of();
        if (last.size() == sample.width) return last.cells();
        if (sample.width > 1 && last.size() > 1)
            warnings.add(
                    last.line,
                    "the comment has " + last.size() + " names for " + sample.width
                            + " columns, so the columns are numbered");
        return List.of();
    }

    /** Returns a comment's names: without its mark or a caption, and each with the unit in brackets that follows it. */
    private Row uncommented(Row comment) {
        List<String> names = new ArrayList<>(comment.cells());
        names.set(0, names.get(0).replaceFirst("^[#%/]+\\s*", ""));
        if (sample.delimiter == ' ') {
            for (int i = names.size() - 1; i > 1; i--)
                if (isBracketed(names.get(i)) && !isBracketed(names.get(i - 1)))
                    names.set(i - 1, names.get(i - 1) + " " + names.remove(i));
        }
        // The mark itself may head a column that numbers the rows.
        boolean isMarkAName = names.size() == sample.width && (sample.delimiter != ' ' || numbersRows());
        if (names.get(0).isEmpty() && !isMarkAName) names.remove(0);
        if (names.size() == sample.width + 1 && names.get(0).endsWith(":")) names.remove(0);
        var row = new Row();
        row.clear(comment.line);
        for (String name : names) row.add(name.toCharArray(), 0, name.length());
        return row;
    }

    private static boolean isBracketed(String text) {
        return text.matches("[\\[(].*[\\])]");
    }

    private boolean numbersRows() {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).get(0).equals(String.valueOf(first + i))));
    }

    /** Columns may be named by years, wavelengths or their own numbers. */
    private boolean isHeaderOfNumbers(int index) {
        Row row = rows.get(index);
        List<Row> below = rows.subList(index + 1, Math.min(rows.size(), index + 30));
        boolean hasCorner = holdsValues(0)
                && (row.get(0).isEmpty() || kinds.of(row.get(0)) == CellKinds.Kind.WORD)
                && below.stream().allMatch(other -> kinds.of(other.get(0)).isValue());
        List<Integer> wholes = row.cells().stream()
                .filter(cell -> cell.matches("\\d{1,4}"))
                .map(Integer::valueOf)
                .toList();
        boolean rises =
                wholes.size() >= Math.max(2, row.filled() - (sample.width - valueColumns.size()) - (hasCorner ? 1 : 0))
                        && IntStream.range(1, wholes.size()).allMatch(i -> wholes.get(i) > wholes.get(i - 1));
        boolean areYears = rises
                && wholes.get(0) >= 1800
                && wholes.get(wholes.size() - 1) <= 2200
                && !below.stream().allMatch(other -> other.get(row.size() - 1).matches("(1[89]|2[01])\\d\\d"));
        boolean areIndices = rises
                && wholes.size() > 2
                && wholes.get(0) <= 1
                && wholes.get(wholes.size() - 1) == wholes.get(0) + wholes.size() - 1
                && !below.get(0).get(row.size() - 1).matches("-?\\d+");
        if (!hasCorner && !areYears && !areIndices) return false;
        warnings.add(
                row.line,
                "taken for the header, though it holds numbers; --no-header (TableOptions.header) makes it a row");
        return true;
    }

    private boolean isData(Row row) {
        return 2 * row.size() > sample.width && count(row, true) > count(row, false);
    }

    private boolean isHeader(Row row) {
        return isFull(row) && count(row, false) > count(row, true) && (count(row, true) == 0 || count(row, false) > 1);
    }

    private boolean isFull(Row row) {
        return row.size() >= sample.width - (row.size() > 1 ? 1 : 0)
                && (2 * row.filled() >= row.size() || row.filled() > 2);
    }

    private boolean isUnits(Row row, Row header) {
        if (header.size() != row.size()
                || header.line + 1 != row.line
                || header.filled() < row.filled()
                || count(row, true) > 0) return false;
        // Dashes alone say that no column has a unit, whereas other marks make a row of missing values.
        if (count(row, false) == 0) return row.cells().stream().allMatch(cell -> cell.matches("-?"));
        List<String> units = row.cells().stream()
                .filter(cell -> UNIT.matcher(cell).matches())
                .toList();
        // Single letters are names as often as units.
        return 2 * units.size() >= row.filled()
                && (units.size() == row.filled() || units.stream().anyMatch(unit -> unit.length() > 1));
    }

    private boolean hasOnlyMarks(Row row) {
        return count(row, false) == 0 && row.filled() > (sample.width > 1 ? 1 : 0);
    }

    /** Counts the cells that hold what their column of values does, or those that hold something else. */
    private int count(Row row, boolean matching) {
        return (int) valueColumns.entrySet().stream()
                .filter(column -> {
                    CellKinds.Kind kind = sample.kindsOf(column.getKey()).of(row.get(column.getKey()));
                    return kind != CellKinds.Kind.MISSING && (kind == column.getValue()) == matching;
                })
                .count();
    }

    private int firstRow(IntPredicate test) {
        return IntStream.range(0, rows.size()).filter(test).findFirst().orElse(-1);
    }
}
