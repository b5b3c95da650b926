package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Ints;
import dev.plotwire.geometry.Column;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two styles in which a column may be read, such as day first and month first, of which the one with fewer strays suits
 * it.
 */
final class CandidateFormats {
    /** A cell that a message can point to. */
    record Cell(int row, String text) {}

    /** A style is given up once it has this many more strays than its rival. */
    private static final int HOPELESS_ARREARS = 100;

    private static final class Reading {
        final CellParser parser;
        final UnparsedCells strays = new UnparsedCells();
        Column values = Column.of();
        boolean isRuledOut;

        Reading(CellParser parser) {
            this.parser = parser;
        }

        boolean accepts(char[] text, int from, int to) {
            return !isRuledOut && from < to && !Double.isNaN(parser.parse(text, from, to));
        }

        /** Returns the block's values, or null once it is ruled out. */
        @Nullable
        Column read(char[] block, Ints ends, int firstRow, boolean mayGiveUp) {
            if (isRuledOut) return null;
            double[] parsed = new double[ends.size()];
            parser.hasMetStyle = false;
            for (int i = 0, from = 0; i < parsed.length; from = ends.get(i++) + 1) {
                int to = ends.get(i);
                parsed[i] = parser.parse(block, from, to);
                if (!Double.isNaN(parsed[i])) {
                    strays.fits++;
                } else if (from < to) {
                    String text = new String(block, from, to - from);
                    if (!CellKinds.isMissingValue(text)) strays.add(firstRow + i, text);
                    if (mayGiveUp && strays.areOverwhelming()) {
                        ruleOut();
                        return null;
                    }
                }
            }
            Column read = Column.of(parsed);
            values = values.append(read);
            return read;
        }

        void ruleOut() {
            isRuledOut = true;
            values = Column.of();
        }
    }

    private final Reading first;
    private final @Nullable Reading second;
    private @Nullable Cell disputed;
    private boolean choseFirst = true;

    CandidateFormats(CellParser one, @Nullable CellParser other) {
        first = new Reading(one);
        second = other == null ? null : new Reading(other);
    }

    void take(char[] block, Ints ends, int firstRow, boolean mayGiveUp) {
        int fitsBefore = first.strays.fits;
        int straysBefore = first.strays.count;
        Column one = first.read(block, ends, firstRow, mayGiveUp);
        if (second == null || second.isRuledOut) return;
        if (one != null && !first.parser.hasMetStyle && first.strays.count == straysBefore) {
            second.values = second.values.append(one);
            second.strays.fits += first.strays.fits - fitsBefore;
            return;
        }
        Column other = second.read(block, ends, firstRow, mayGiveUp);
        if (one == null || other == null) return;
        int arrears = first.strays.count - second.strays.count;
        if (Math.abs(arrears) > HOPELESS_ARREARS) (arrears > 0 ? first : second).ruleOut();
        for (int i = 0; disputed == null && i < one.size(); i++) {
            if (Double.compare(one.get(i), other.get(i)) != 0) disputed = cellAt(block, ends, i, firstRow);
        }
    }

    /** Returns whether a cell reads in a style that is still possible. */
    boolean accepts(char[] text, int from, int to) {
        return first.accepts(text, from, to) || (second != null && second.accepts(text, from, to));
    }

    /** Does as {@link #accepts}, and rules out at once the style in which an accepted cell does not read. */
    boolean narrowTo(char[] text, int from, int to) {
        boolean isFirst = first.accepts(text, from, to);
        boolean isSecond = second != null && second.accepts(text, from, to);
        if (isSecond && !isFirst) first.isRuledOut = true;
        if (isFirst && !isSecond && second != null) second.isRuledOut = true;
        return isFirst || isSecond;
    }

    boolean isPossible() {
        return suits(true) || suits(false);
    }

    boolean suits(boolean isFirst) {
        if (second == null || second.isRuledOut) return isFirst && !first.isRuledOut;
        if (first.isRuledOut) return !isFirst;
        return isFirst ? first.strays.count <= second.strays.count : second.strays.count <= first.strays.count;
    }

    void continueFrom(CandidateFormats earlier) {
        boolean hasChosen = earlier.dispute().isPresent();
        if (!earlier.suits(true) || (hasChosen && !earlier.choseFirst)) first.ruleOut();
        if (second != null && (!earlier.suits(false) || (hasChosen && earlier.choseFirst))) second.ruleOut();
    }

    void ruleOut() {
        first.ruleOut();
        if (second != null) second.ruleOut();
    }

    /** Returns the strays of the style that was chosen, or until then of one that suits. */
    UnparsedCells strays() {
        return second == null || (suits(true) && (choseFirst || !suits(false))) ? first.strays : second.strays;
    }

    Column values(boolean isFirst) {
        return isFirst || second == null ? first.values : second.values;
    }

    Column choose(boolean isFirst) {
        choseFirst = isFirst;
        return values(isFirst);
    }

    /** Returns a cell that the two read differently, if both suit the column. */
    Optional<Cell> dispute() {
        return Optional.ofNullable(suits(true) && suits(false) ? disputed : null);
    }

    Stream<Cell> misfits() {
        return Stream.concat(
                Stream.ofNullable(first.strays.first), Stream.ofNullable(second == null ? null : second.strays.first));
    }

    private static Cell cellAt(char[] block, Ints ends, int index, int firstRow) {
        int from = index == 0 ? 0 : ends.get(index - 1) + 1;
        return new Cell(firstRow + index, new String(block, from, ends.get(index) - from));
    }
}
