package dev.plotwire.graphs;

/** The side of an edge on which its label stands, looking from the source to the target. */
public enum EdgeSide {
    /** To the left of the edge. */
    LEFT,

    /** On the edge. */
    CENTER,

    /** To the right of the edge. */
    RIGHT
}
