package dev.plotwire.events;

/** A key that went down or up, and where the pointer was. */
public interface KeyEvent extends PointerEvent {
    /** Returns the character, such as "a" or " ", or a name such as "Enter", "ArrowLeft" or "Delete". */
    String key();

    /** Returns true for a press, which repeats while the key is held, and false for the release. */
    boolean isPress();
}
