package dev.plotwire.events;

/** A key that was held during an event. {@code META} is the Command or Windows key. */
public enum Modifier {
    SHIFT,
    CONTROL,
    ALT,
    META
}
