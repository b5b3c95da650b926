package dev.plotwire.events;

/** The button of a pointer event. A finger or a pen counts as the left one. */
public enum MouseButton {
    NONE,
    LEFT,
    MIDDLE,
    RIGHT
}
