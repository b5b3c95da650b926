package dev.plotwire.plots;

/** Which of its axis's lights act on a surface. */
public enum Shading {
    /** None: the plain colors. */
    NONE,
    /** The ambient lights and the first directional one. */
    FAST,
    /** All. With the default lights this takes no longer than {@link #FAST}. */
    MULTI_LIGHT
}
