package dev.plotwire.data.tables;

import dev.plotwire.geometry.Column;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognizes a column of a log that was taken for text, because a word such as "pending" came before its numbers. */
final class LateNumbers {
    /** Only spellings that cannot be misread, since the column has never shown its decimal mark. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** Fewer different numbers may well be names, as of classes or versions. */
    private static final int FEWEST_NUMBERS = 3;

    /** The same ratio as for a marker in a whole file. */
    private static final int MOST_WORDS_PER_NUMBER = 4;

    private LateNumbers() {}

    /** Returns whether a text column has a single word, and enough numbers beside it. */
    static boolean areIn(Field text) {
        List<String> names = text.categoryNames();
        int[] words = IntStream.range(0, names.size())
                .filter(i -> Double.isNaN(numberOf(names.get(i))))
                .limit(2)
                .toArray();
        if (words.length != 1 || names.size() - 1 < FEWEST_NUMBERS) return false;
        Column codes = text.values();
        long wordCells = IntStream.range(0, codes.size())
                .filter(row -> codes.get(row) == words[0])
                .count();
        return wordCells <= MOST_WORDS_PER_NUMBER * (text.summary().getCount() - wordCells);
    }

    /** Returns the numbers of a text column, with a gap for each word. */
    static Field of(Field text) {
        Column numbers = Column.generate(text.values().size(), row -> numberOf(text.text(row)));
        return new Field(text.name(), Field.Type.NUMBER, numbers, List.of(), "");
    }

    private static double numberOf(String cell) {
        return NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
    }
}
