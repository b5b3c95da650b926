package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Ints;
import dev.plotwire.geometry.Column;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two styles in which a column may be read, such as day first and month first, as long as each suits every cell. */
final class Rivals {
    /** A cell that a message can point to. */
    record Cell(int row, String text) {}

    private static final class Reading {
        final CellParser parser;
        Column values = Column.of();

        @Nullable
        Cell misfit;

        Reading(CellParser parser) {
            this.parser = parser;
        }

        boolean accepts(char[] text, int from, int to) {
            return misfit == null && from < to && !Double.isNaN(parser.parse(text, from, to));
        }

        /** Returns the block's values, or null from the first misfit on. */
        @Nullable
        Column read(char[] block, Ints ends, int firstRow) {
            if (misfit != null) return null;
            double[] parsed = new double[ends.size()];
            parser.hasMetStyle = false;
            for (int i = 0, from = 0; i < parsed.length; from = ends.get(i++) + 1) {
                int to = ends.get(i);
                parsed[i] = parser.parse(block, from, to);
                if (Double.isNaN(parsed[i])
                        && from < to
                        && !CellKinds.isMissingValue(new String(block, from, to - from))) {
                    misfit = cellAt(block, ends, i, firstRow);
                    values = Column.of();
                    return null;
                }
            }
            return Column.of(parsed);
        }
    }

    /** Stands for whatever ruled a style out in an earlier part of the table. */
    private static final Cell EARLIER = new Cell(-1, "");

    private final Reading first;
    private final @Nullable Reading second;
    private @Nullable Cell disputed;
    private boolean choseFirst = true;

    Rivals(CellParser one, @Nullable CellParser other) {
        first = new Reading(one);
        second = other == null ? null : new Reading(other);
    }

    void take(char[] block, Ints ends, int firstRow) {
        Column one = first.read(block, ends, firstRow);
        if (one != null) first.values = first.values.append(one);
        if (second == null || second.misfit != null) return;
        Column other = one != null && !first.parser.hasMetStyle ? one : second.read(block, ends, firstRow);
        if (other == null) return;
        second.values = second.values.append(other);
        for (int i = 0; one != null && first.parser.hasMetStyle && disputed == null && i < one.size(); i++) {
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
        if (isSecond && !isFirst) first.misfit = EARLIER;
        if (isFirst && !isSecond && second != null) second.misfit = EARLIER;
        return isFirst || isSecond;
    }

    boolean isPossible() {
        return suits(true) || suits(false);
    }

    boolean suits(boolean isFirst) {
        return isFirst ? first.misfit == null : second != null && second.misfit == null;
    }

    void continueFrom(Rivals earlier) {
        boolean hasChosen = earlier.dispute().isPresent();
        if (!earlier.suits(true) || (hasChosen && !earlier.choseFirst)) first.misfit = EARLIER;
        if (second != null && (!earlier.suits(false) || (hasChosen && earlier.choseFirst))) second.misfit = EARLIER;
    }

    void ruleOut() {
        first.misfit = EARLIER;
        if (second != null) second.misfit = EARLIER;
    }

    Column choose(boolean isFirst) {
        choseFirst = isFirst;
        return isFirst || second == null ? first.values : second.values;
    }

    /** Returns a cell that the two read differently, if both suit the column. */
    Optional<Cell> dispute() {
        return Optional.ofNullable(suits(true) && suits(false) ? disputed : null);
    }

    Stream<Cell> misfits() {
        return Stream.concat(Stream.ofNullable(first.misfit), Stream.ofNullable(second == null ? null : second.misfit))
                .filter(cell -> !cell.equals(EARLIER));
    }

    private static Cell cellAt(char[] block, Ints ends, int index, int firstRow) {
        int from = index == 0 ? 0 : ends.get(index - 1) + 1;
        return new Cell(firstRow + index, new String(block, from, ends.get(index) - from));
    }
}
