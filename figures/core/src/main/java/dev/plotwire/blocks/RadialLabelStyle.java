package dev.plotwire.blocks;

/** How the r labels of a polar axis are turned. */
public enum RadialLabelStyle {
    /** Horizontal on a whole circle, and aligned on a sector. */
    AUTOMATIC,
    /** Level. */
    HORIZONTAL,
    /** Reading away from their ray. */
    RADIAL,
    /** Along their ray or across it, whichever is nearer to level. */
    ALIGNED
}
