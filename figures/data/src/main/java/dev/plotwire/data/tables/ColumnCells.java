package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Collects the cells of one column, and parses them block by block in each format that is still possible. It keeps
 * their text too, a string per block, since later cells may show that the column is text.
 */
final class ColumnCells {
    private static final int BLOCK_ROWS = 8192;
    private static final char END_OF_CELL = 0;
    private static final UnparsedCells NONE_UNPARSED = new UnparsedCells();

    final CandidateFormats numbers;
    final CandidateFormats dates;
    /** Whether earlier parts of the table had numbers or dates here, or had left the column out. */
    boolean mustHoldValues;

    boolean mustBeEmpty;
    /** Whether there was an earlier part. */
    boolean isContinued;

    final CellKinds kinds;
    final UnitConflicts units;

    private final TableOptions options;
    private final List<String> written = new ArrayList<>();
    private final CategoryEncoder categories;
    private final IntList ends = new IntList();
    private CellKinds.Kind kind = CellKinds.Kind.MISSING;
    private char[] block = new char[16];
    private int used;
    private int rows;
    private boolean hasText;
    private boolean isLeftOut;

    ColumnCells(TableOptions options, CellKinds kinds) {
        this(options, kinds, new UnitConflicts(), new CategoryEncoder());
    }

    private ColumnCells(TableOptions options, CellKinds kinds, UnitConflicts units, CategoryEncoder categories) {
        this.units = units;
        this.categories = categories;
        this.options = options;
        this.kinds = kinds;
        numbers = options.decimalMark == null
                ? new CandidateFormats(
                        new NumberParser('.', kinds.unit, units), new NumberParser(',', kinds.unit, units))
                : new CandidateFormats(new NumberParser(options.decimalMark, kinds.unit, units), null);
        dates = options.dateOrder == null
                ? new CandidateFormats(new DateParser(DateOrder.DMY), new DateParser(DateOrder.MDY))
                : new CandidateFormats(new DateParser(options.dateOrder), null);
    }

    /** Fixes the column's kind, unless it is fixed already or the given kind is that of a missing value. */
    void settle(CellKinds.Kind found) {
        if (kind != CellKinds.Kind.MISSING || found == CellKinds.Kind.MISSING) return;
        kind = found;
        if (found != CellKinds.Kind.NUMBER) numbers.ruleOut();
        if (found != CellKinds.Kind.DATE) dates.ruleOut();
    }

    CellKinds.Kind kind() {
        return kind;
    }

    /** Returns whether a cell of a log can be added without changing the column's type. */
    boolean suits(char[] text, int from, int to) {
        return !kind.isValue()
                || from == to
                || values().accepts(text, from, to)
                || kinds.of(new String(text, from, to - from)) == CellKinds.Kind.MISSING;
    }

    /** Does as {@link #suits}, and from then on refuses cells in a format that this one rules out. */
    boolean admit(char[] text, int from, int to) {
        if (kind == CellKinds.Kind.MISSING && from < to) settle(kinds.of(new String(text, from, to - from)));
        if (kinds.isOwnMark(text, from, to)) return true;
        return (kind.isValue() && values().narrowTo(text, from, to)) || suits(text, from, to);
    }

    private CandidateFormats values() {
        return kind == CellKinds.Kind.NUMBER ? numbers : dates;
    }

    void add(char[] text, int from, int to) {
        int length = kinds.isOwnMark(text, from, to) ? 0 : to - from;
        if (used + length >= block.length) block = Arrays.copyOf(block, 2 * (used + length));
        System.arraycopy(text, from, block, used, length);
        used += length;
        ends.add(used);
        block[used++] = END_OF_CELL;
        if (ends.size() == BLOCK_ROWS) flush();
    }

    void flush() {
        if (ends.isEmpty()) return;
        numbers.take(block, ends, rows, !mustHoldValues);
        if (numbers.isPossible() && numbers.unparsed().fits > numbers.unparsed().count) dates.ruleOut();
        dates.take(block, ends, rows, !mustHoldValues);
        written.add(new String(block, 0, used));
        rows += ends.size();
        hasText |= used > ends.size();
        ends.clear();
        used = 0;
        fillCategories();
    }

    /** Ends the input, and rules out the formats that the cells so far do not fit. */
    void conclude() {
        flush();
        if (!mustHoldValues) {
            if (!dates.unparsed().areFaults(true)) dates.ruleOut();
            if (!numbers.unparsed().areFaults(false)
                    || (dates.isPossible() && dates.unparsed().fits > numbers.unparsed().fits)) numbers.ruleOut();
        }
        fillCategories();
    }

    /** Returns the cells that are missing because they are not the column's numbers or dates. Text has none. */
    UnparsedCells unparsed() {
        return numbers.isPossible() ? numbers.unparsed() : dates.isPossible() ? dates.unparsed() : NONE_UNPARSED;
    }

    /** Returns a cell of a column of numbers or dates as it was written. */
    String textAt(int row) {
        int left = row;
        for (String cells : written)
            for (int from = 0, to; from < cells.length(); from = to + 1) {
                to = cells.indexOf(END_OF_CELL, from);
                if (left-- == 0) return cells.substring(from, to);
            }
        throw new IndexOutOfBoundsException(row);
    }

    private void fillCategories() {
        if (numbers.isPossible() || dates.isPossible()) return;
        written.forEach(cells -> categories.take(cells, END_OF_CELL));
        written.clear();
    }

    /** Returns empty cells for the next part, which can be read only as these were. */
    ColumnCells continued() {
        var next = new ColumnCells(options, kinds, units, categories.continued());
        next.isContinued = true;
        next.kind = kind;
        next.mustBeEmpty = isLeftOut;

        next.numbers.continueFrom(numbers);
        next.dates.continueFrom(dates);
        if (!isEmpty() && numbers.isPossible()) next.dates.ruleOut();
        next.mustHoldValues = mustHoldValues || (!isEmpty() && (numbers.isPossible() || dates.isPossible()));
        return next;
    }

    void leaveOut() {
        isLeftOut = true;
    }

    boolean isEmpty() {
        return !hasText;
    }

    /** Returns the column as text. It is filled once neither numbers nor dates are possible. */
    CategoryEncoder categories() {
        return categories;
    }
}
