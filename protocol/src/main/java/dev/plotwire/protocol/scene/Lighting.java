package dev.plotwire.protocol.scene;

import java.util.List;

/**
 * The lights of a 3D axis, and the settings of its ambient occlusion.
 *
 * @param occlusionRadius like the bias, a fraction of half the axis's longest side
 * @param occlusionBlur in pixels, to each side
 */
public record Lighting(List<Lamp> lamps, double occlusionRadius, double occlusionBias, int occlusionBlur) {
    /** A light, with its strength in red, green and blue. Directions are those in which the light travels. */
    public record Lamp(Vec3 color, Beam beam) {}

    /** The kind of a light, with its geometry. Positions are in data units. */
    public sealed interface Beam {}

    /** Ambient light, which has no direction. */
    public record AmbientBeam() implements Beam {}

    /** A directional light, relative to the camera or to the box as it is drawn. */
    public record ParallelBeam(Vec3 direction, boolean followsCamera) implements Beam {}

    /** A point light, attenuated by {@code 1 + linear * d + quadratic * d * d}. */
    public record PointBeam(Vec3 position, double linear, double quadratic) implements Beam {}

    /** A spotlight, whose cone fades between two angles from its axis. */
    public record SpotBeam(Vec3 position, Vec3 direction, double inner, double outer) implements Beam {}

    /** A directional area light: a parallelogram with two given sides. */
    public record RectBeam(Vec3 position, Vec3 direction, Vec3 across, Vec3 up) implements Beam {}
}
