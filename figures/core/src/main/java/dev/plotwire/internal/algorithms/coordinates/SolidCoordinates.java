package dev.plotwire.internal.algorithms.coordinates;

/** The coordinate system of a 3D axis. */
public record SolidCoordinates() implements CoordinateSystem {
    @Override
    public boolean isSolid() {
        return true;
    }
}
