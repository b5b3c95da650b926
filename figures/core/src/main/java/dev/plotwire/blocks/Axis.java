package dev.plotwire.blocks;

/** A 2D axis. Viewers drag to pan, scroll or pinch to zoom, Shift-drag to zoom to a box, and double-click to reset. */
public final class Axis extends CartesianAxis<Axis> {
    /** Creates an empty axis. */
    public Axis() {}

    @Override
    String defaultLabel(String direction) {
        return "";
    }
}
