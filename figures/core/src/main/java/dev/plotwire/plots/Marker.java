package dev.plotwire.plots;

/** The shape of a scatter marker. Shapes are smaller than the marker size, so that they all look about as heavy. */
public enum Marker {
    CIRCLE,
    RECT,
    DIAMOND,
    CROSS,
    X_CROSS,
    UP_TRIANGLE,
    DOWN_TRIANGLE,
    LEFT_TRIANGLE,
    RIGHT_TRIANGLE,
    PENTAGON,
    HEXAGON,
    STAR5
}
