package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IntList;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cells of one row, trimmed, in a buffer that is used again for the next. */
final class Row {
    static final int MOST_CHARS = 1_000_000;
    static final int MOST_CELLS = 16_384;
    static final String TOO_LONG =
            "the row is longer than " + MOST_CHARS + " characters, which is the limit; a quote may not be closed";

    private static final Pattern COMMENT = Pattern.compile("(#+|%+|//)(\\s.*)?", Pattern.DOTALL);
    private static final Pattern RULE = Pattern.compile("[-=+:|_ ]*");

    char[] chars = new char[64];
    long line;
    /** Whether the text ends in this row, with no line break. */
    boolean isUnended;

    private final IntList ends = new IntList();
    private int used;

    void clear(long startingLine) {
        line = startingLine;
        isUnended = false;
        ends.clear();
        used = 0;
    }

    void add(char[] text, int from, int to) {
        int first = from;
        int last = to;
        while (first < last && isSpace(text[first])) first++;
        while (first < last && isSpace(text[last - 1])) last--;
        if (used + last - first > chars.length) chars = Arrays.copyOf(chars, 2 * (used + last - first));
        System.arraycopy(text, first, chars, used, last - first);
        used += last - first;
        ends.add(used);
    }

    static boolean isSpace(char c) {
        return c <= ' ' || (c > 0x7f && (Character.isSpaceChar(c) || c == '\u200b'));
    }

    Row copy() {
        var copy = new Row();
        copy.clear(line);
        copy.isUnended = isUnended;
        for (int i = 0; i < size(); i++) copy.add(chars, start(i), end(i));
        return copy;
    }

    int size() {
        return ends.size();
    }

    int length() {
        return used;
    }

    /** Past the last cell, all are empty. */
    int start(int cell) {
        return cell == 0 ? 0 : end(cell - 1);
    }

    int end(int cell) {
        return ends.get(cell, used);
    }

    String get(int cell) {
        return new String(chars, start(cell), end(cell) - start(cell));
    }

    List<String> cells() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    int filled() {
        return (int) IntStream.range(0, size()).filter(i -> end(i) > start(i)).count();
    }

    boolean isComment() {
        return end(0) > 0
                && "#%/".indexOf(chars[0]) >= 0
                && COMMENT.matcher(get(0)).matches();
    }

    /** Returns whether it is empty, or a ruled line such as those under a header. */
    boolean isBlank() {
        if (used == 0) return true;
        if (used < 3 || "-=+:|_".indexOf(chars[0]) < 0 || "-=+:|_".indexOf(chars[1]) < 0) return false;
        return RULE.matcher(CharBuffer.wrap(chars, 0, used)).matches()
                && cells().stream().anyMatch(cell -> cell.length() >= 3);
    }
}
