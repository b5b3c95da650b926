package dev.plotwire.data;

import java.io.IOException;
import java.io.Reader;

/** Splits text at white space, and counts lines whatever their ending. */
final class Words {
    private static final int LONGEST = 1000;
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char DOS_END_OF_FILE = 0x1a;

    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int at;
    private int end;
    private char previous;
    private int line = 1;
    private int lineOfWord = 1;

    Words(Reader in) {
        this.in = in;
    }

    /** Returns the line of the word that was read last, counted from 1. */
    int line() {
        return lineOfWord;
    }

    /** Returns the next word, cut to a thousand characters, or the empty string at the end. */
    String next() throws IOException {
        word.setLength(0);
        while (at < end || refill()) {
            char c = buffer[at++];
            if (c == '\r' || (c == '\n' && previous != '\r')) line++;
            previous = c;
            if (!Character.isWhitespace(c)
                    && !Character.isSpaceChar(c)
                    && c != BYTE_ORDER_MARK
                    && c != DOS_END_OF_FILE) {
                lineOfWord = line;
                if (word.length() < LONGEST) word.append(c);
            } else if (!word.isEmpty()) {
                break;
            }
        }
        return word.toString();
    }

    private boolean refill() throws IOException {
        at = 0;
        end = in.read(buffer);
        return end > 0;
    }
}
