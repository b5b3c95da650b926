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
    public sealed interface Beam {
        <R> R accept(Visitor<R> visitor);

        /** An operation with a method per kind of beam, so that the compiler finds a missing one. */
        interface Visitor<R> {
            R ambient(AmbientBeam beam);

            R parallel(ParallelBeam beam);

            R point(PointBeam beam);

            R spot(SpotBeam beam);

            R rect(RectBeam beam);
        }
    }

    /** Ambient light, which has no direction. */
    public record AmbientBeam() implements Beam {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ambient(this);
        }
    }

    /** A directional light, relative to the camera or to the box as it is drawn. */
    public record ParallelBeam(Vec3 direction, boolean followsCamera) implements Beam {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.parallel(this);
        }
    }

    /** A point light, attenuated by {@code 1 + linear * d + quadratic * d * d}. */
    public record PointBeam(Vec3 position, double linear, double quadratic) implements Beam {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.point(this);
        }
    }

    /** A spotlight, whose cone fades between two angles from its axis. */
    public record SpotBeam(Vec3 position, Vec3 direction, double inner, double outer) implements Beam {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.spot(this);
        }
    }

    /** A directional area light: a parallelogram with two given sides. */
    public record RectBeam(Vec3 position, Vec3 direction, Vec3 across, Vec3 up) implements Beam {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rect(this);
        }
    }
}
