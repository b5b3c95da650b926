package dev.plotwire.protocol.scene;

/** Three numbers, one per direction. */
public record Vec3(double x, double y, double z) {
    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }
}
