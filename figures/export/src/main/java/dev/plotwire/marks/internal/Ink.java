package dev.plotwire.marks.internal;

import dev.plotwire.protocol.scene.Rgba;

/**
 * A color with channels from 0 to 1; or for a number, its place in the colormap as red and whether it is NaN as alpha.
 * It may be blended.
 */
public record Ink(double red, double green, double blue, double alpha) {
    public static final Ink NONE = new Ink(0, 0, 0, 0);

    public static Ink of(int rgba) {
        return new Ink(
                (rgba >>> 24) / 255.0, (rgba >> 16 & 255) / 255.0, (rgba >> 8 & 255) / 255.0, (rgba & 255) / 255.0);
    }

    public static Ink of(Rgba color) {
        return of(color.bits());
    }

    public int packed() {
        return channel(red) << 24 | channel(green) << 16 | channel(blue) << 8 | channel(alpha);
    }

    public Ink plus(Ink other, double weight) {
        return new Ink(
                red + weight * other.red,
                green + weight * other.green,
                blue + weight * other.blue,
                alpha + weight * other.alpha);
    }

    public Ink toward(Ink other, double share) {
        return plus(other.plus(this, -1), share);
    }

    public Ink withAlpha(double other) {
        return new Ink(red, green, blue, other);
    }

    public Ink faded(double factor) {
        return withAlpha(alpha * factor);
    }

    public Ink premultiplied() {
        return new Ink(red * alpha, green * alpha, blue * alpha, alpha);
    }

    public Ink straight() {
        return alpha > 0 ? new Ink(red / alpha, green / alpha, blue / alpha, alpha) : NONE;
    }

    /** Gives a share of the pixel to another color, without darkening where one is transparent. */
    public Ink blend(Ink over, double share) {
        return premultiplied().toward(over.premultiplied(), share).straight();
    }

    private static int channel(double value) {
        return value >= 1 ? 255 : value > 0 ? (int) (255 * value + 0.5) : 0;
    }
}
