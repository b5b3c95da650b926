package dev.plotwire.protocol.scene;

import java.util.List;

/**
 * The lights of a 3D axis, and how it darkens creases.
 *
 * @param occlusionRadius like the bias, a fraction of half the axis's longest side
 * @param occlusionBlur in pixels, to each side
 */
public record Lighting(List<Lamp> lamps, double occlusionRadius, double occlusionBias, int occlusionBlur) {
    /** A light, with its strength in red, green and blue. Directions are those in which the light travels. */
    public record Lamp(Vec3 color, Beam beam) {}

    /** Where a light goes. Positions are in data units. */
    public sealed interface Beam {}

    /** Everywhere alike. */
    public record AmbientBeam() implements Beam {}

    /** One way, along the camera's axes or those of the box as it is drawn. */
    public record ParallelBeam(Vec3 direction, boolean followsCamera) implements Beam {}

    /** From a point, weakened by {@code 1 + linear * d + quadratic * d * d}. */
    public record PointBeam(Vec3 position, double linear, double quadratic) implements Beam {}

    /** In a cone that fades between two angles from its axis. */
    public record SpotBeam(Vec3 position, Vec3 direction, double inner, double outer) implements Beam {}

    /** One way, from a parallelogram with two given sides. */
    public record RectBeam(Vec3 position, Vec3 direction, Vec3 across, Vec3 up) implements Beam {}
}
