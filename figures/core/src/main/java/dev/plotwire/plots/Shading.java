package dev.plotwire.plots;

/** How light acts on a surface. */
public enum Shading {
    /** The plain colors. */
    NONE,
    /** Ambient light and one directional light. */
    FAST
}
