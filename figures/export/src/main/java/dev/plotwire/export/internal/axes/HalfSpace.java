package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.Vec3;

/** The points at which {@link #at} is not negative. */
public record HalfSpace(Vec3 normal, double offset) {
    public double at(Vec3 point) {
        return normal.dot(point) + offset;
    }
}
