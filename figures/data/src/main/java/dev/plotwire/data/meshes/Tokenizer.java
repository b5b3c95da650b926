package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.Decimals;
import dev.plotwire.data.internal.DecodingReader;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** Splits the text of a mesh file into words, with no object per word. It counts lines whatever their ending. */
final class Tokenizer {
    private static final int LONGEST = 4096;
    private static final Pattern NOT_A_NUMBER =
            Pattern.compile("(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|1\\.#(ind|qnan|inf)\\d*)");

    private final Source source;
    private final Reader in;
    private final boolean hasComments;
    private final Decimals decimals = new Decimals();
    private final char[] buffer = new char[1 << 16];
    private final char[] word = new char[LONGEST];
    private int at;
    private int end;
    private int length;
    private char previous;
    private long line = 1;
    private boolean hasEnded;

    /** With comments, a # ends a line, and a backslash at the end of a line joins it to the next. */
    Tokenizer(Source source, boolean hasComments) throws FileFormatException {
        this(source, new DecodingReader(source, null, guess -> {}), hasComments, 1);
    }

    Tokenizer(Source source, Reader in, boolean hasComments, long firstLine) {
        this.source = source;
        this.in = in;
        this.hasComments = hasComments;
        line = firstLine;
    }

    /** Moves to the next word on any line, and returns whether there is one. */
    boolean next() throws IOException {
        while (!nextOnLine()) {
            if (hasEnded) return false;
            takeLineBreak();
        }
        return true;
    }

    /** Moves to the next word on this line, and returns whether there is one. */
    boolean nextOnLine() throws IOException {
        length = 0;
        while (hasMore() && !isLineBreak(buffer[at])) {
            char c = buffer[at];
            boolean startsComment = hasComments && c == '#' && (length == 0 || previous != '.');
            if (length > 0 && (isSpace(c) || startsComment)) break;
            previous = c;
            at++;
            if (startsComment) skipLine();
            else if (!isSpace(c)) append(c);
        }
        if (hasComments && length > 0 && word[length - 1] == '\\' && hasMore() && isLineBreak(buffer[at])) {
            length--;
            takeLineBreak();
            if (previous == '\r' && hasMore() && buffer[at] == '\n') takeLineBreak();
            if (length == 0) joined();
        }
        return length > 0;
    }

    /** A loop, since any number of lines may hold a backslash alone. */
    private void joined() throws IOException {
        while (hasMore() && (isSpace(buffer[at]) || buffer[at] == '\\' || isLineBreak(buffer[at]))) {
            if (isLineBreak(buffer[at])) takeLineBreak();
            else previous = buffer[at++];
        }
        nextOnLine();
    }

    /** Returns what is left of the line, such as a name with spaces in it. */
    String restOfLine() throws IOException {
        length = 0;
        while (hasMore() && !isLineBreak(buffer[at])) {
            previous = buffer[at++];
            append(previous);
        }
        return text().strip();
    }

    void skipLine() throws IOException {
        while (hasMore() && !isLineBreak(buffer[at])) previous = buffer[at++];
    }

    String text() {
        return new String(word, 0, length);
    }

    long line() {
        return line;
    }

    boolean hasEnded() {
        return hasEnded;
    }

    int length() {
        return length;
    }

    /** Compares without regard to case. Takes a keyword in lower case. */
    boolean is(String keyword) {
        if (length != keyword.length()) return false;
        for (int i = 0; i < length; i++) if (Character.toLowerCase(word[i]) != keyword.charAt(i)) return false;
        return true;
    }

    /** Returns where a character next stands in the word, or the word's length. */
    int find(char wanted, int from) {
        int index = Math.min(from, length);
        while (index < length && word[index] != wanted) index++;
        return index;
    }

    double number() throws FileFormatException {
        double value = decimals.parse(word, 0, length, '.');
        // Numbers are set apart by spaces and never grouped, so a comma can only be a decimal one.
        if (Double.isNaN(value)) value = decimals.parse(word, 0, length, ',');
        if (Double.isNaN(value) && !NOT_A_NUMBER.matcher(text()).matches()) throw unexpected("a number");
        return value;
    }

    double numberOnLine() throws IOException {
        nextOnLine();
        return number();
    }

    /** Reads the numbers left on the line, as far as they fit, and returns how many. */
    int numbersOnLine(double[] values) throws IOException {
        int count = 0;
        while (count < values.length && nextOnLine()) values[count++] = number();
        return count;
    }

    /** Reads a part of the word as a whole number. */
    long whole(int from, int to) throws FileFormatException {
        double value = decimals.parse(word, from, to, '.');
        if (value != Math.rint(value)) throw unexpected("a whole number");
        return (long) value;
    }

    long whole() throws FileFormatException {
        return whole(0, length);
    }

    FileFormatException broken(String problem) {
        return source.broken(line, problem);
    }

    FileFormatException unexpected(String expected) {
        return broken("expected " + expected + ", but "
                + (length > 0
                        ? "found " + Source.quoted(text())
                        : hasEnded ? "the file ends; it may be truncated" : "the line ends"));
    }

    private void append(char c) throws FileFormatException {
        if (length == LONGEST)
            throw broken("a word or a name is longer than " + LONGEST + " characters, which is the limit");
        word[length++] = c;
    }

    private void takeLineBreak() {
        char c = buffer[at++];
        if (c == '\r' || previous != '\r') line++;
        previous = c;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > 0x7f && Character.isSpaceChar(c));
    }

    private boolean hasMore() throws IOException {
        if (at < end) return true;
        at = 0;
        end = hasEnded ? -1 : in.read(buffer);
        hasEnded = end < 0;
        return end > 0;
    }
}
