package dev.plotwire.protocol.scene;

/** What a program can listen for. A viewer reports only the kinds that someone does. */
public enum EventKind {
    CLICK,
    DOUBLE_CLICK,
    HOVER_IN,
    HOVER_OUT,
    MOVE,
    DRAG,
    SELECT,
    KEY,
    CAMERA,
    INSPECT,
    LIMITS,
    JOIN,
    LEAVE
}
