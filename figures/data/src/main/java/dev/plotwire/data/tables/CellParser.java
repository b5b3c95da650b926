package dev.plotwire.data.tables;

/** Parses cells as numbers or dates, in one of several formats. */
abstract class CellParser {
    /** Set by a cell that another format might parse differently. */
    boolean hasSeenAmbiguity;

    /** Returns NaN for a cell that is not of this kind. */
    abstract double parse(char[] text, int from, int to);

    boolean accepts(char[] cell) {
        return !Double.isNaN(parse(cell, 0, cell.length));
    }
}
