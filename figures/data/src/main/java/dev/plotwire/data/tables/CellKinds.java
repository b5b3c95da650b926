package dev.plotwire.data.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Classifies a cell as a number, a date, a word or a missing value, in any format. */
final class CellKinds {
    enum Kind {
        MISSING,
        NUMBER,
        DATE,
        WORD;

        boolean isValue() {
            return this == NUMBER || this == DATE;
        }
    }

    /** Marks for a missing value in any column. They are case-sensitive, since Na is sodium. */
    private static final Set<String> MISSING_ANYWHERE = Set.of(
            "", "NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "<NA>", "NaT", "\\N", "#N/A", "#NULL!", "#DIV/0!",
            "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NV");
    /** Marks for a missing value among numbers or dates only. In a text column they are text. */
    private static final Set<String> MISSING_AMONG_VALUES =
            Set.of("na n/a n.a. n.d. nd nan -nan null (null) none nil missing undefined #na - -- --- – — . .. ... … ? :"
                    .split(" "));

    final Unit unit;

    private final TableOptions options;
    private final char[][] ownMarks;
    private final List<CellParser> numbers;
    private final List<CellParser> dates;

    CellKinds(TableOptions options) {
        this(options, Unit.NONE);
    }

    /** For a column whose numbers may have a unit. */
    CellKinds(TableOptions options, Unit unit) {
        this.options = options;
        this.unit = unit;
        var units = new UnitConflicts();
        numbers = List.of(new NumberParser('.', unit, units), new NumberParser(',', unit, units));
        ownMarks =
                options.missing.stream().map(mark -> mark.strip().toCharArray()).toArray(char[][]::new);
        dates = List.of(
                new DateParser(Objects.requireNonNullElse(options.dateOrder, DateOrder.DMY)),
                new DateParser(DateOrder.MDY));
    }

    CellKinds with(Unit other) {
        return other.equals(unit) ? this : new CellKinds(options, other);
    }

    Kind of(String cell) {
        char[] text = cell.toCharArray();
        if (isOwnMark(text, 0, text.length) || isMissingValue(cell)) return Kind.MISSING;
        if (numbers.stream().anyMatch(parser -> parser.accepts(text))) return Kind.NUMBER;
        return isDate(cell) ? Kind.DATE : Kind.WORD;
    }

    /** Returns whether a cell can be read as a date, whatever else it may be. */
    boolean isDate(String cell) {
        char[] text = cell.toCharArray();
        return dates.stream().anyMatch(parser -> parser.accepts(text));
    }

    boolean isOwnMark(char[] text, int from, int to) {
        for (char[] mark : ownMarks) if (Arrays.equals(mark, 0, mark.length, text, from, to)) return true;
        return false;
    }

    static boolean isMissingText(String cell) {
        return MISSING_ANYWHERE.contains(cell);
    }

    static boolean isMissingValue(String cell) {
        return isMissingText(cell) || MISSING_AMONG_VALUES.contains(cell.toLowerCase(Locale.ROOT));
    }
}
