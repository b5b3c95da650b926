package dev.plotwire.plots;

/** The kind of axis that suits a plot which is shown alone. */
public enum Backdrop {
    /** Ticks and a grid, with each direction scaled to its data. */
    RULED,
    /** Ticks and a grid, with a unit equally long in all directions. */
    PROPORTIONAL,
    /** No ticks and no frame, with a unit equally long in all directions. */
    BARE,
    /** No ticks and no frame, with each direction scaled to its data. */
    BARE_STRETCHED,
    /** As {@link #PROPORTIONAL}. On any axis that holds the plot, y runs downward by default. */
    MATRIX
}
