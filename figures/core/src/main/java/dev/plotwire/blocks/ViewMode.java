package dev.plotwire.blocks;

/** How a 3D box is fitted to its cell. */
public enum ViewMode {
    /** Small enough to fit from any side, so its size is steady while it turns. */
    FIT,
    /** As large as fits from the side that it is seen from. */
    FIT_ZOOM,
    /** Stretched across and down until it fills the cell. */
    STRETCH,
    /** Like {@link #FIT}, but zooming and panning move the whole box and leave its limits alone. */
    FREE
}
