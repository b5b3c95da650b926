package dev.plotwire.geometry;

/** A position or a vector. In 2D, z is 0; on a polar axis, x is the angle in radians and y the radius. */
public record Point(double x, double y, double z) {
    /** Creates a 2D point. */
    public Point(double x, double y) {
        this(x, y, 0);
    }

    /** Returns the distance from the origin. */
    public double length() {
        return Math.hypot(Math.hypot(x, y), z);
    }
}
