package dev.plotwire.geometry;

/** A position or a vector. In 2D, z is 0; on a polar axis, x is the angle in radians and y the radius. */
public record Point(double x, double y, double z) {
    /** Creates a 2D point. */
    public Point(double x, double y) {
        this(x, y, 0);
    }

    /** Returns the sum. */
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    /** Returns the difference. */
    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    /** Returns a multiple. */
    public Point times(double factor) {
        return new Point(factor * x, factor * y, factor * z);
    }

    /** Returns the scalar product. */
    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the cross product. */
    public Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the vector of length 1 in this direction. One of length 0 stays so. */
    public Point normalized() {
        double length = length();
        return length == 0 ? this : new Point(x / length, y / length, z / length);
    }

    /** Returns the distance from the origin. */
    public double length() {
        return Math.hypot(Math.hypot(x, y), z);
    }
}
