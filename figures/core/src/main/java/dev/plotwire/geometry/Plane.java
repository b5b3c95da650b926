package dev.plotwire.geometry;

/** A plane through a point. As a clip plane it keeps the side that its normal points to. */
public record Plane(Point point, Point normal) {
    /** Checks that both are finite, and that the normal has a length. */
    public Plane {
        if (!Double.isFinite(point.length() + normal.length()) || normal.length() == 0) {
            throw new IllegalArgumentException("A plane cannot go through " + point + " with the normal " + normal
                    + ". Pass finite values, and a normal with a length.");
        }
    }
}
