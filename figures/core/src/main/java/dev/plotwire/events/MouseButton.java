package dev.plotwire.events;

/** The button of a pointer event. A finger or a pen counts as the left one. */
public enum MouseButton {
    /** No button, as in a hover or a key event. */
    NONE,

    /** The main button. */
    LEFT,

    /** The middle button, or the wheel. */
    MIDDLE,

    /** The secondary button. */
    RIGHT
}
