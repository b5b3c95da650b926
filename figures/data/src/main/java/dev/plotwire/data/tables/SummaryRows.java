package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.data.internal.Source;
import dev.plotwire.geometry.Column;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds rows of totals and trailing notes, by their labels and their arithmetic. It gets a table's parts in order. */
final class SummaryRows {
    private static final int MOST_LAST_ROWS = 12;
    /** The odds against chance that a row needs where a summary is to be expected, and elsewhere. */
    private static final double LIKELY = 1e3;

    private static final double BEYOND_DOUBT = 1e5;
    /** A last row that is called so need not be the exact sum, which an excerpt cannot give. */
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub|zwischen)?(total[es]?|totaal|sum|summe|gesamt):?");

    private static final Pattern TOTAL_OF_A_GROUP = Pattern.compile("(?is)(.*\\P{L})?" + TOTAL + "(\\P{L}.*)?");

    private final IntList lines;
    private final boolean areKept;
    private final Warnings warnings;
    private List<Aggregates> ofAll = List.of();
    private List<Aggregates> ofGroup = List.of();
    private Column[] numbers = new Column[0];
    private BitSet namedAsTotals = new BitSet();

    SummaryRows(IntList lines, boolean areKept, Warnings warnings) {
        this.areKept = areKept;
        this.lines = lines;
        this.warnings = warnings;
    }

    /** Returns the rows of a part to leave out, and warns of them. */
    BitSet in(List<Field> fields, List<ColumnCells> cells, boolean isLast) {
        var shapes = new RowClassifier(fields, cells, lines);
        numbers = fields.stream()
                .map(field -> field.type() == Field.Type.NUMBER ? field.values() : Column.of())
                .toArray(Column[]::new);
        if (ofAll.size() != numbers.length) {
            ofAll = fresh();
            ofGroup = ofAll;
        }
        int rows = lines.size();
        namedAsTotals = shapes.rowsNamed(TOTAL_OF_A_GROUP);
        var notes = new BitSet();
        var found = new BitSet();
        int end = rows;
        for (; isLast && end > Math.max(0, rows - MOST_LAST_ROWS); end--) {
            int row = end - 1;
            if (shapes.isNote(row)) notes.set(row);
            else if (shapes.breaksSeries(row) || isCalledTotal(shapes, row)) (hasNumbers(row) ? found : notes).set(row);
            else break;
        }
        for (int row = 0; row < end; row++) {
            if (isLast && end - row <= MOST_LAST_ROWS && areSummaries(shapes, row, end)) {
                found.set(row, end);
                break;
            }
            if (isSubtotal(shapes, row)) {
                found.set(row);
                ofGroup = fresh();
            } else {
                take(row);
            }
        }
        for (int row = end; row < rows; row++) if (!suitsLastSummary(shapes, row)) found.clear(row);
        if (areKept) found.clear();
        for (int row : found.stream().toArray()) {
            String label = shapes.nameOf(row);
            warnings.add(
                    lines.get(row),
                    "totals",
                    "left out as a row of totals" + (label.isEmpty() ? "" : " (" + Source.quoted(label) + ")")
                            + "; --keep-summaries (TableOptions.keepSummaries) keeps such rows");
        }
        notes.stream().forEach(row -> warnings.add(lines.get(row), "left out as a note"));
        found.or(notes);
        return found;
    }

    private List<Aggregates> fresh() {
        return Stream.generate(Aggregates::new).limit(numbers.length).toList();
    }

    private double valueAt(int column, int row) {
        return row < numbers[column].size() ? numbers[column].get(row) : Double.NaN;
    }

    private boolean hasNumbers(int row) {
        return IntStream.range(0, numbers.length).anyMatch(i -> !Double.isNaN(valueAt(i, row)));
    }

    private void take(int row) {
        for (int i = 0; i < numbers.length; i++) {
            double value = valueAt(i, row);
            ofAll.get(i).add(value);
            if (!ofGroup.get(i).equals(ofAll.get(i))) ofGroup.get(i).add(value);
        }
    }

    private boolean isCalledTotal(RowClassifier shapes, int row) {
        return row > 0
                && numbers.length > 1
                && (shapes.lacksKey(row) || shapes.hasOwnName(row))
                && TOTAL.matcher(shapes.labelOf(row)).matches();
    }

    /** A word after dates is a summary, but one after doses may be a control, and a company may be called Total. */
    private boolean suitsLastSummary(RowClassifier shapes, int row) {
        if (shapes.hasWordAsKey(row) && shapes.hasTimesAsKeys()) return true;
        if (isCalledTotal(shapes, row)
                && (!shapes.hasTextKeys()
                        || mostly(row, ofAll, Aggregates::mayBeTotal)
                        || mostly(row, ofGroup, Aggregates::isSum))) return true;
        return oddsOf(row, i -> ofAll.get(i).oddsOfAny(valueAt(i, row)))
                        > (shapes.hasTextKeys() ? Aggregates.COMMONPLACE : 0)
                || mostly(row, ofGroup, Aggregates::isSum);
    }

    private boolean mostly(int row, List<Aggregates> above, BiPredicate<Aggregates, Double> agrees) {
        return oddsOf(row, i -> agrees.test(above.get(i), valueAt(i, row)) ? 1 : 0) > 0;
    }

    private boolean isSubtotal(RowClassifier shapes, int row) {
        // A label such as "North Total" makes up for numbers that are too small or too few to prove anything.
        if ((namedAsTotals.get(row) || shapes.extendsNameAbove(row))
                && (mostly(row, ofGroup, Aggregates::isSum) || mostly(row, ofAll, Aggregates::isSum))) return true;
        if (!shapes.lacksKey(row) && !shapes.hasWordAsKey(row) && !shapes.hasOwnName(row)) return false;
        double odds = Math.max(
                oddsOf(row, i -> ofGroup.get(i).oddsOfSum(valueAt(i, row))),
                oddsOf(row, i -> ofAll.get(i).oddsOfSum(valueAt(i, row))));
        // A series of numbers that merely lacks one is no likely place for a summary.
        boolean isExpected = shapes.lacksKey(row) && numbers[0].size() == 0;
        return odds >= (shapes.hasWordAsKey(row) ? 2 : isExpected ? LIKELY : BEYOND_DOUBT);
    }

    /** Returns whether all rows from one to the end say something of those above them. */
    private boolean areSummaries(RowClassifier shapes, int from, int end) {
        double odds = 1;
        for (int i = from; i < end && odds > 0; i++) {
            int row = i;
            if (!shapes.lacksKey(row) && !shapes.hasOwnName(row)) return false;
            odds *= oddsOf(row, column -> ofAll.get(column).oddsOfAny(valueAt(column, row)));
        }
        return odds >= LIKELY;
    }

    /** At least half of a row's numbers must agree, since some may be rates. Zeros show nothing. */
    private double oddsOf(int row, IntToDoubleFunction oddsOfColumn) {
        double odds = 1;
        int lead = 0;
        boolean agrees = false;
        for (int i = 0; i < numbers.length; i++) {
            double value = valueAt(i, row);
            if (Double.isNaN(value) || value == 0) continue;
            double own = oddsOfColumn.applyAsDouble(i);
            lead += own > 0 ? 1 : -1;
            agrees |= own > 0;
            if (own > 0) odds *= own;
        }
        return agrees && lead >= 0 ? Math.max(odds, Aggregates.COMMONPLACE) : 0;
    }
}
