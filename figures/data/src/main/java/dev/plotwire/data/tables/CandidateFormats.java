package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.geometry.Column;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses a column in two formats at once, such as day first and month first, to find the one with fewer failures. */
final class CandidateFormats {
    /** A cell's row and text, for a warning or an error. */
    record Cell(int row, String text) {}

    /** A format is ruled out once it has this many more unparsed cells than the other. */
    private static final int MOST_EXTRA_FAILURES = 100;

    private static final class Reading {
        final CellParser parser;
        final UnparsedCells unparsed = new UnparsedCells();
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
        Column read(char[] block, IntList ends, int firstRow, boolean mayGiveUp) {
            if (isRuledOut) return null;
            double[] parsed = new double[ends.size()];
            parser.hasSeenAmbiguity = false;
            for (int i = 0, from = 0; i < parsed.length; from = ends.get(i++) + 1) {
                int to = ends.get(i);
                parsed[i] = parser.parse(block, from, to);
                if (!Double.isNaN(parsed[i])) {
                    unparsed.fits++;
                } else if (from < to) {
                    String text = new String(block, from, to - from);
                    if (!CellKinds.isMissingValue(text)) unparsed.add(firstRow + i, text);
                    if (mayGiveUp && unparsed.areOverwhelming()) {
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

    void take(char[] block, IntList ends, int firstRow, boolean mayGiveUp) {
        int fitsBefore = first.unparsed.fits;
        int unparsedBefore = first.unparsed.count;
        Column one = first.read(block, ends, firstRow, mayGiveUp);
        if (second == null || second.isRuledOut) return;
        if (one != null && !first.parser.hasSeenAmbiguity && first.unparsed.count == unparsedBefore) {
            second.values = second.values.append(one);
            second.unparsed.fits += first.unparsed.fits - fitsBefore;
            return;
        }
        Column other = second.read(block, ends, firstRow, mayGiveUp);
        if (one == null || other == null) return;
        int excess = first.unparsed.count - second.unparsed.count;
        if (Math.abs(excess) > MOST_EXTRA_FAILURES) (excess > 0 ? first : second).ruleOut();
        for (int i = 0; disputed == null && i < one.size(); i++) {
            if (Double.compare(one.get(i), other.get(i)) != 0) disputed = cellAt(block, ends, i, firstRow);
        }
    }

    /** Returns whether a cell reads in a format that is still possible. */
    boolean accepts(char[] text, int from, int to) {
        return first.accepts(text, from, to) || (second != null && second.accepts(text, from, to));
    }

    /** Does as {@link #accepts}, and rules out at once the format in which an accepted cell does not read. */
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
        return isFirst ? first.unparsed.count <= second.unparsed.count : second.unparsed.count <= first.unparsed.count;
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

    /** Returns the unparsed cells of the chosen format, or until then of one that suits. */
    UnparsedCells unparsed() {
        return second == null || (suits(true) && (choseFirst || !suits(false))) ? first.unparsed : second.unparsed;
    }

    Column values(boolean isFirst) {
        return isFirst || second == null ? first.values : second.values;
    }

    Column choose(boolean isFirst) {
        choseFirst = isFirst;
        return values(isFirst);
    }

    /** Returns a cell that the two formats parse differently, if both suit the column. */
    Optional<Cell> dispute() {
        return Optional.ofNullable(suits(true) && suits(false) ? disputed : null);
    }

    Stream<Cell> misfits() {
        return Stream.concat(
                Stream.ofNullable(first.unparsed.first),
                Stream.ofNullable(second == null ? null : second.unparsed.first));
    }

    private static Cell cellAt(char[] block, IntList ends, int index, int firstRow) {
        int from = index == 0 ? 0 : ends.get(index - 1) + 1;
        return new Cell(firstRow + index, new String(block, from, ends.get(index) - from));
    }
}
