package dev.plotwire.text;

/** The point of a text's box that lies on its position. */
public enum TextAlign {
    TOP_LEFT,
    TOP,
    TOP_RIGHT,
    LEFT,
    CENTER,
    RIGHT,
    BASELINE_LEFT,
    BASELINE,
    BASELINE_RIGHT,
    BOTTOM_LEFT,
    BOTTOM,
    BOTTOM_RIGHT
}
