package dev.plotwire.data.tables;

/**
 * A line of a log, without its line break.
 *
 * @param number counted from 1 in its file
 */
record LogLine(long number, String text, Damage damage) {
    /** What is known to have happened to a line. */
    enum Damage {
        NONE,
        /** It comes first in a later file or after NULs, so it may be only the end of a line. */
        MAY_LACK_START,
        /** It was cut off by NULs or by the end of its file. */
        LACKS_END,
        TOO_LONG
    }
}
