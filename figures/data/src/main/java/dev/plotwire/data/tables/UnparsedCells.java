package dev.plotwire.data.tables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of a column that one format cannot parse, and whether they are few enough to count as faults. */
final class UnparsedCells {
    private static final int FEW_WORDS = 8;
    private static final int COUNTED_WORDS = 100;
    private static final int LONGEST_RUN_OF_A_MARKER = 100_000;

    final BitSet rows = new BitSet();

    CandidateFormats.@Nullable Cell first;

    int count;
    /** The number of cells that were read. */
    int fits;

    private final Map<String, Integer> words = new HashMap<>();

    void add(int row, String text) {
        if (first == null) first = new CandidateFormats.Cell(row, text);
        rows.set(row);
        count++;
        if (words.size() < COUNTED_WORDS || words.containsKey(text)) words.merge(text, 1, Integer::sum);
    }

    boolean isRepeated(String word) {
        return words.getOrDefault(word, 0) > 1;
    }

    /** Returns whether the column is so plainly something else that reading on would be a waste. */
    boolean areOverwhelming() {
        return count > fits && count > (words.size() > FEW_WORDS ? COUNTED_WORDS : LONGEST_RUN_OF_A_MARKER);
    }

    /**
     * Returns whether these cells are faults among values. Marks for missing values are rare or repeat, whereas codes
     * such as 1601 and PC17599 all differ. One mark may outnumber the values, and so may a few among dates.
     */
    boolean areFaults(boolean amongDates) {
        if (9L * count <= fits) return true;
        boolean mayOutnumber = amongDates ? fits > 1 : words.size() == 1 && fits > 2;
        return words.size() <= FEW_WORDS && count <= (mayOutnumber ? 4L : 1L) * fits;
    }
}
