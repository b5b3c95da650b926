package dev.plotwire.colors;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An sRGB color with alpha, at 8 bits a channel. */
public final class Color implements Coloring {
    /** Opaque black. */
    public static final Color BLACK = rgb(0, 0, 0);
    /** Opaque white. */
    public static final Color WHITE = rgb(255, 255, 255);
    /** No color at all. */
    public static final Color TRANSPARENT = new Color(0);

    private final int rgba;

    Color(int rgba) {
        this.rgba = rgba;
    }

    /**
     * Reads a CSS color name in any case, or {@code #rgb}, {@code #rgba}, {@code #rrggbb} or {@code #rrggbbaa}.
     *
     * @throws IllegalArgumentException if it is neither; the message suggests the nearest name
     */
    public static Color of(String nameOrHex) {
        String text = nameOrHex.strip();
        if (text.equalsIgnoreCase("transparent")) return TRANSPARENT;
        if (!text.startsWith("#")) return ColorTable.names().find(text).get(0);
        String digits = text.substring(1);
        if (!digits.matches("\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8}")) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is not a hex color. Write #rgb, #rgba, #rrggbb or #rrggbbaa.");
        }
        if (digits.length() <= 4) digits = digits.replaceAll("\\w", "$0$0");
        return new Color(HexFormat.fromHexDigits(digits.length() == 6 ? digits + "ff" : digits));
    }

    /** Creates an opaque color from channels of 0 to 255. */
    public static Color rgb(int red, int green, int blue) {
        if (((red | green | blue) & ~0xff) != 0) {
            throw new IllegalArgumentException(
                    "Color channels run from 0 to 255, but these are " + List.of(red, green, blue) + ".");
        }
        return new Color(red << 24 | green << 16 | blue << 8 | 0xff);
    }

    /** Returns the red channel, 0 to 255. */
    public int red() {
        return rgba >>> 24;
    }

    /** Returns the green channel, 0 to 255. */
    public int green() {
        return rgba >>> 16 & 0xff;
    }

    /** Returns the blue channel, 0 to 255. */
    public int blue() {
        return rgba >>> 8 & 0xff;
    }

    /** Returns the opacity, from 0 (invisible) to 1. */
    public double alpha() {
        return (rgba & 0xff) / 255.0;
    }

    /** Returns all four channels, packed as {@code 0xRRGGBBAA}. */
    public int rgba() {
        return rgba;
    }

    /** Returns this color with another opacity, from 0 (invisible) to 1. */
    public Color withAlpha(double alpha) {
        return new Color((rgba & ~0xff) | (int) Math.round(255 * fraction("Alpha", alpha)));
    }

    /** Blends the channels toward another color's: 0 gives this color and 1 the other. */
    public Color mix(Color other, double share) {
        fraction("A color's share", share);
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            mixed |= (int) Math.round((1 - share) * (rgba >>> shift & 0xff) + share * (other.rgba >>> shift & 0xff))
                    << shift;
        }
        return new Color(mixed);
    }

    private static double fraction(String what, double value) {
        if (value >= 0 && value <= 1) return value;
        throw new IllegalArgumentException(what + " runs from 0 to 1, but it is " + value + ".");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color that && rgba == that.rgba;
    }

    @Override
    public int hashCode() {
        return rgba;
    }

    /** Returns {@code #rrggbb}, or {@code #rrggbbaa} if the color is not opaque. */
    @Override
    public String toString() {
        return "#" + HexFormat.of().toHexDigits(rgba).substring(0, alpha() == 1 ? 6 : 8);
    }
}
