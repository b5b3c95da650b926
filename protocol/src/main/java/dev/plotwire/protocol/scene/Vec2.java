package dev.plotwire.protocol.scene;

/** A 2D vector: a position on the figure, or two fractions. */
public record Vec2(double x, double y) {
    public static final Vec2 ORIGIN = new Vec2(0, 0);

    public Vec2 moved(double angle, double length) {
        return new Vec2(x + length * Math.cos(angle), y + length * Math.sin(angle));
    }

    public double distanceTo(Vec2 other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    public double angleTo(Vec2 other) {
        return Math.atan2(other.y - y, other.x - x);
    }

    public Vec2 halfwayTo(Vec2 other) {
        return new Vec2((x + other.x) / 2, (y + other.y) / 2);
    }
}
