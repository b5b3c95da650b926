package dev.plotwire.lights;

import dev.plotwire.colors.Color;
import dev.plotwire.geometry.Point;
import dev.plotwire.lights.internal.LightAccess;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;

/**
 * An immutable light. It is white until {@link #withColor} tints it. Positions are in data units, directions are those
 * in which the light travels, and an intensity of 1 shows a surface that faces the light in its full color. No light
 * casts a shadow.
 */
public final class Light {
    /** An ambient light of 0.45, and one of 0.5 from the viewer's upper right. */
    public static final List<Light> DEFAULTS =
            List.of(ambient(0.45), followingCamera(new Point(-0.45679, -0.62932, -0.62872), 0.5));

    static {
        LightAccess.LAMP.install(Light::lamp);
    }

    private final Lighting.Beam beam;
    private final double intensity;
    private final Color color;

    private Light(Lighting.Beam beam, double intensity, Color color) {
        this.beam = beam;
        this.intensity = amount(intensity, "intensity");
        this.color = color;
    }

    /** Returns a light that reaches every surface alike. */
    public static Light ambient(double intensity) {
        return new Light(new Lighting.AmbientBeam(), intensity, Color.WHITE);
    }

    /**
     * Returns parallel light that is fixed to the axis. Its direction counts along the axis's sides as they are drawn.
     */
    public static Light directional(Point direction, double intensity) {
        return new Light(new Lighting.ParallelBeam(direction(direction), false), intensity, Color.WHITE);
    }

    /** Returns parallel light that is fixed to the camera: x is to the right, y up, and z toward the viewer. */
    public static Light followingCamera(Point direction, double intensity) {
        return new Light(new Lighting.ParallelBeam(direction(direction), true), intensity, Color.WHITE);
    }

    /** Returns a light that shines from a point in all directions, and does not fade. */
    public static Light point(Point position, double intensity) {
        return point(position, 0, 0, intensity);
    }

    /**
     * Returns a point light that is divided by {@code 1 + linear·d + quadratic·d²} at the distance d, in data units.
     */
    public static Light point(Point position, double linear, double quadratic, double intensity) {
        return new Light(
                new Lighting.PointBeam(
                        finite(position), amount(linear, "attenuation"), amount(quadratic, "attenuation")),
                intensity,
                Color.WHITE);
    }

    /** Returns a cone of light that is full up to one angle from its axis, and gone at another. Both are in radians. */
    public static Light spot(Point position, Point direction, double inner, double outer, double intensity) {
        if (!(inner >= 0 && inner <= outer && outer <= Math.PI)) {
            throw new IllegalArgumentException("A spot light cannot fade from " + inner + " to " + outer
                    + " radians. Pass 0 <= inner <= outer <= π.");
        }
        return new Light(
                new Lighting.SpotBeam(finite(position), direction(direction), inner, outer), intensity, Color.WHITE);
    }

    /** Returns parallel light through a window, which has a center and two sides. */
    public static Light rect(Point center, Point across, Point up, Point direction, double intensity) {
        return new Light(
                new Lighting.RectBeam(finite(center), direction(direction), direction(across), direction(up)),
                intensity,
                Color.WHITE);
    }

    /** Returns this light in a color, whose alpha does not count. */
    public Light withColor(Color color) {
        return new Light(beam, intensity, color);
    }

    /** Returns this light in a color, given by its CSS name or hex code. */
    public Light withColor(String nameOrHex) {
        return withColor(Color.of(nameOrHex));
    }

    private Lighting.Lamp lamp() {
        return new Lighting.Lamp(new Vec3(color.red(), color.green(), color.blue()).times(intensity / 255), beam);
    }

    private static double amount(double value, String name) {
        if (value >= 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException(
                "A light cannot have an " + name + " of " + value + ". Pass a finite number of 0 or more.");
    }

    private static Vec3 finite(Point point) {
        if (Double.isFinite(point.length())) return new Vec3(point.x(), point.y(), point.z());
        throw new IllegalArgumentException("A light cannot take " + point + ". Pass finite coordinates.");
    }

    private static Vec3 direction(Point direction) {
        if (direction.length() == 0)
            throw new IllegalArgumentException("A light's direction or side has no length. Pass one that has.");
        return finite(direction);
    }
}
