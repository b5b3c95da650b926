package dev.plotwire.data.tables;

import dev.plotwire.data.tables.LogLine.Damage;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Splits the text of one file of a log into lines, and rejoins a line that a rotation or NULs have split. */
final class LogLines {
    private final LogTable table;
    private final StringBuilder line = new StringBuilder();
    private LogSection section;
    private long number = 1;
    private char previous;
    private boolean isTooLong;
    private boolean followsCut;
    /** The text before the cut, if that was within a line. */
    private String fragment = "";
    /** The file before this one, for as long as the fragment is its unended last line. */
    private @Nullable LogLines earlier;

    private boolean followsTruncation;

    LogLines(LogTable table, LogSection section) {
        this.table = table;
        this.section = section;
    }

    /** Returns the lines of the file that follows this one. */
    LogLines next(boolean isTruncated) throws IOException {
        var next = new LogLines(table, table.sectionAfter(section));
        next.followsCut = true;
        next.followsTruncation = isTruncated;
        next.fragment = (earlier != null ? fragment : "") + line;
        next.earlier = this;
        return next;
    }

    void add(char[] text, int count) throws IOException {
        for (int i = 0; i < count; previous = text[i++]) {
            char c = text[i];
            if (c == '\r' || (c == '\n' && previous != '\r')) endLine();
            else if (c == 0) cutAtPadding();
            else if (c != '\n' && line.length() < Row.MOST_CHARS) line.append(c);
            else if (c != '\n') isTooLong = true;
        }
    }

    /** Ends the last line, as the end of a pipe does. */
    void end() throws IOException {
        if (!line.isEmpty() || !fragment.isEmpty()) endLine();
    }

    LogSection section() {
        return section;
    }

    void warnOfPadding() {
        section.warnOfPadding(number);
    }

    private void cutAtPadding() throws IOException {
        if (previous == 0 && followsCut) return;
        warnOfPadding();
        followsCut = true;
        if (line.isEmpty()) return;
        if (!fragment.isEmpty()) pass(fragment, Damage.LACKS_END);
        fragment = line.toString();
        earlier = null;
        line.setLength(0);
    }

    private void endLine() throws IOException {
        String text = line.toString();
        if (isTooLong) {
            pass("", Damage.TOO_LONG);
        } else if (!fragment.isEmpty() && continuesFragment(text)) {
            if (earlier != null) earlier.line.setLength(0);
            pass(fragment + text, Damage.NONE);
        } else {
            if (!fragment.isEmpty()) pass(fragment, Damage.LACKS_END);
            pass(text, followsCut ? Damage.MAY_LACK_START : Damage.NONE);
        }
        line.setLength(0);
        fragment = "";
        earlier = null;
        isTooLong = false;
        followsCut = false;
        number++;
    }

    /**
     * A buffered writer does not notice a truncation, and goes on in the middle of its line. Nothing says how much text
     * NULs stand for, so the two sides of those are never joined.
     */
    private boolean continuesFragment(String text) throws IOException {
        if (text.isEmpty()) return true;
        return earlier != null && section.isWhole(fragment + text) && (followsTruncation || !section.isWhole(text));
    }

    private void pass(String text, Damage damage) throws IOException {
        if (damage != Damage.LACKS_END && section.isOtherHeader(text)) section = table.sectionAfter(section);
        section.add(new LogLine(number, text, damage));
    }
}
