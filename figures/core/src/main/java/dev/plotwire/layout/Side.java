package dev.plotwire.layout;

/** Where in a cell a block goes: in the cell itself, or in the strips around it that hold tick labels and titles. */
public enum Side {
    /** The cell itself. */
    INNER,
    /** The cell together with the strips around it. */
    OUTER,
    LEFT,
    RIGHT,
    TOP,
    BOTTOM,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT
}
