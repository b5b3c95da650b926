package dev.plotwire.blocks;

/** The directions in which a gesture acts. */
public enum Gesture {
    /** In all directions. */
    FREE,

    /** Along x alone; on a polar axis, theta. */
    X_ONLY,

    /** Along y alone; on a polar axis, r. */
    Y_ONLY,

    /** Along z alone, in 3D. */
    Z_ONLY,

    /** Not at all. */
    OFF
}
