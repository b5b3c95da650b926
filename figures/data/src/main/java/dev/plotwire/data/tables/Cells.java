package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cells of one column. Block by block, it reads them in each way that may still suit them. It keeps their text too,
 * a string per block, since late cells may leave no way but text.
 */
final class Cells {
    private static final int BLOCK_ROWS = 8192;
    private static final char END_OF_CELL = 0;
    private static final UnparsedCells NO_STRAYS = new UnparsedCells();

    final CandidateFormats numbers;
    final CandidateFormats dates;
    /** Whether earlier parts of the table had numbers or dates here, or had left the column out. */
    boolean mustHoldValues;

    boolean mustBeEmpty;
    /** Whether there was an earlier part. */
    boolean isContinued;

    final CellKinds kinds;
    final UnitsMet unitsMet;

    private final TableOptions options;
    private final List<String> written = new ArrayList<>();
    private final Categories categories;
    private final Ints ends = new Ints();
    private CellKinds.Kind kind = CellKinds.Kind.MISSING;
    private char[] block = new char[16];
    private int used;
    private int rows;
    private boolean hasText;
    private boolean isLeftOut;

    Cells(TableOptions options, CellKinds kinds) {
        this(options, kinds, new UnitsMet(), new Categories());
    }

    private Cells(TableOptions options, CellKinds kinds, UnitsMet unitsMet, Categories categories) {
        this.unitsMet = unitsMet;
        this.categories = categories;
        this.options = options;
        this.kinds = kinds;
        numbers = options.decimalMark == null
                ? new CandidateFormats(
                        new NumberParser('.', kinds.unit, unitsMet), new NumberParser(',', kinds.unit, unitsMet))
                : new CandidateFormats(new NumberParser(options.decimalMark, kinds.unit, unitsMet), null);
        dates = options.dateOrder == null
                ? new CandidateFormats(new DateParser(DateOrder.DMY), new DateParser(DateOrder.MDY))
                : new CandidateFormats(new DateParser(options.dateOrder), null);
    }

    /** Settles what a column holds, unless that is settled or the kind is that of a missing value. */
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

    /** Does as {@link #suits}, and from then on refuses cells in a style that this one rules out. */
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
        if (numbers.isPossible() && numbers.strays().fits > numbers.strays().count) dates.ruleOut();
        dates.take(block, ends, rows, !mustHoldValues);
        written.add(new String(block, 0, used));
        rows += ends.size();
        hasText |= used > ends.size();
        ends.clear();
        used = 0;
        fillCategories();
    }

    /** Leaves possible only what the cells so far are: numbers, dates, or neither. */
    void conclude() {
        flush();
        if (!mustHoldValues) {
            if (!dates.strays().areFaults(true)) dates.ruleOut();
            if (!numbers.strays().areFaults(false)
                    || (dates.isPossible() && dates.strays().fits > numbers.strays().fits)) numbers.ruleOut();
        }
        fillCategories();
    }

    /** Returns the cells that are missing because they are not the column's numbers or dates. Text has none. */
    UnparsedCells strays() {
        return numbers.isPossible() ? numbers.strays() : dates.isPossible() ? dates.strays() : NO_STRAYS;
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
    Cells continued() {
        var next = new Cells(options, kinds, unitsMet, categories.continued());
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

    /** These are filled once neither numbers nor dates are possible. */
    Categories categories() {
        return categories;
    }
}
