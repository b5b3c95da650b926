package dev.plotwire.protocol.scene;

import org.jspecify.annotations.Nullable;

/**
 * How a surface looks, apart from its paint.
 *
 * @param material absent, light does not act on it
 * @param matcap a texture of a lit ball, which takes the place of the paint's colors
 * @param occluded whether its creases are darkened
 */
public record SurfaceStyle(
        @Nullable Material material, @Nullable Paint matcap, boolean smoothEdges, boolean occluded) {
    public static final SurfaceStyle PLAIN = new SurfaceStyle(null, null, true, false);

    public boolean needsNormals() {
        return material != null || matcap != null;
    }

    /**
     * How a surface reflects light, with factors for red, green and blue.
     *
     * @param allLights false for the ambient lights and the first directional one alone
     */
    public record Material(
            Vec3 diffuse, Vec3 specular, double shininess, double backlight, boolean twoSided, boolean allLights) {}
}
