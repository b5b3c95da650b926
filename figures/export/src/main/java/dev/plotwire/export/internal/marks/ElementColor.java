package dev.plotwire.export.internal.marks;

import dev.plotwire.protocol.scene.Rgba;

/**
 * An RGBA color with channels from 0 to 1. Before a colormap is applied, red holds a value's position in the colormap
 * and alpha whether it is NaN, so that values are interpolated in the same way as colors.
 */
public record ElementColor(double red, double green, double blue, double alpha) {
    public static final ElementColor NONE = new ElementColor(0, 0, 0, 0);

    public static ElementColor of(int rgba) {
        return new ElementColor(
                (rgba >>> 24) / 255.0, (rgba >> 16 & 255) / 255.0, (rgba >> 8 & 255) / 255.0, (rgba & 255) / 255.0);
    }

    public static ElementColor of(Rgba color) {
        return of(color.bits());
    }

    public int packed() {
        return channel(red) << 24 | channel(green) << 16 | channel(blue) << 8 | channel(alpha);
    }

    public ElementColor plus(ElementColor other, double weight) {
        return new ElementColor(
                red + weight * other.red,
                green + weight * other.green,
                blue + weight * other.blue,
                alpha + weight * other.alpha);
    }

    public ElementColor toward(ElementColor other, double share) {
        return plus(other.plus(this, -1), share);
    }

    public ElementColor withAlpha(double other) {
        return new ElementColor(red, green, blue, other);
    }

    public ElementColor faded(double factor) {
        return withAlpha(alpha * factor);
    }

    public ElementColor premultiplied() {
        return new ElementColor(red * alpha, green * alpha, blue * alpha, alpha);
    }

    public ElementColor straight() {
        return alpha > 0 ? new ElementColor(red / alpha, green / alpha, blue / alpha, alpha) : NONE;
    }

    /** Mixes in a share of another color, premultiplied so that a transparent one does not darken the result. */
    public ElementColor blend(ElementColor over, double share) {
        return premultiplied().toward(over.premultiplied(), share).straight();
    }

    private static int channel(double value) {
        return value >= 1 ? 255 : value > 0 ? (int) (255 * value + 0.5) : 0;
    }
}
