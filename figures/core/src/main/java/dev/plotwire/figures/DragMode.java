package dev.plotwire.figures;

/** What a plain drag does. A viewer can pick another in the toolbar. */
public enum DragMode {
    /** Pans a flat axis, and turns any other. */
    PAN,
    /** Zooms a flat axis to a box. */
    BOX_ZOOM,
    /** Draws a box for {@code onSelect}, where someone listens for that. */
    SELECT
}
