package dev.plotwire.blocks;

/** The directions in which a gesture acts. */
public enum Gesture {
    FREE,
    X_ONLY,
    Y_ONLY,
    Z_ONLY,
    OFF
}
