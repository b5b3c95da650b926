package dev.plotwire.blocks;

/** The direction in which a legend or a colorbar runs. */
public enum Orientation {
    VERTICAL,
    HORIZONTAL
}
