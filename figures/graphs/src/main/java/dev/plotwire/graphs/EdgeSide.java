package dev.plotwire.graphs;

/** The side of an edge on which its label stands, looking from the source to the target. */
public enum EdgeSide {
    LEFT,
    CENTER,
    RIGHT
}
