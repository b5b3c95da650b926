package dev.plotwire.layout;

/** Where in a cell a block goes: in the cell itself, or in the strips around it that hold tick labels and titles. */
public enum Side {
    /** The cell itself. */
    INNER,
    /** The cell together with the strips around it. */
    OUTER,

    /** The strip along the left edge. */
    LEFT,

    /** The strip along the right edge. */
    RIGHT,

    /** The strip along the top edge. */
    TOP,

    /** The strip along the bottom edge. */
    BOTTOM,

    /** Where the top and the left strip meet. */
    TOP_LEFT,

    /** Where the top and the right strip meet. */
    TOP_RIGHT,

    /** Where the bottom and the left strip meet. */
    BOTTOM_LEFT,

    /** Where the bottom and the right strip meet. */
    BOTTOM_RIGHT
}
