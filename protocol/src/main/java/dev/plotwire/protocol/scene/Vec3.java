package dev.plotwire.protocol.scene;

import java.util.function.IntToDoubleFunction;

/** A 3D vector. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    public static Vec3 of(IntToDoubleFunction valueAt) {
        return new Vec3(valueAt.applyAsDouble(0), valueAt.applyAsDouble(1), valueAt.applyAsDouble(2));
    }

    public double get(int dimension) {
        return dimension == 0 ? x : dimension == 1 ? y : z;
    }

    public Vec3 with(int dimension, double value) {
        return of(d -> d == dimension ? value : get(d));
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(Vec3 factors) {
        return new Vec3(x * factors.x, y * factors.y, z * factors.z);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vec3 normalized() {
        return dot(this) > 0 ? times(1 / length()) : this;
    }

    public Vec3 toward(Vec3 other, double share) {
        return share == 1 ? other : plus(other.minus(this).times(share));
    }

    public Vec2 xy() {
        return new Vec2(x, y);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }
}
