package dev.plotwire.events;

/** A key that was held during an event. */
public enum Modifier {
    /** Either Shift key. */
    SHIFT,

    /** Either Control key. */
    CONTROL,

    /** Alt, or Option on a Mac. */
    ALT,

    /** The Command or Windows key. */
    META
}
