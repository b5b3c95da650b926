package dev.plotwire.colors;

import dev.plotwire.hatches.internal.Hatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable gradient through evenly spaced colors, which turns numbers into colors. */
public final class Colormap {
    private static final int MOST_STOPS = 4096;

    static {
        Hatch.COLORMAP.install(Colormap.class, colormap -> colormap.stops.packed);
    }

    private final Colors stops;

    private Colormap(Colors stops) {
        if (stops.size() < 2 || stops.size() > MOST_STOPS) {
            throw new IllegalArgumentException(
                    "A colormap needs 2 to " + MOST_STOPS + " colors, but there are " + stops.size() + ".");
        }
        this.stops = stops;
    }

    /**
     * Looks up one of {@link #names()}, in any case.
     *
     * @throws IllegalArgumentException if there is none; the message suggests the nearest name
     */
    public static Colormap of(String name) {
        return new Colormap(ColorTable.colormaps().find(name));
    }

    /** Creates a gradient through 2 to 4,096 colors. */
    public static Colormap of(Colors stops) {
        return new Colormap(stops);
    }

    /** Lists the built-in colormaps. */
    public static List<String> names() {
        return ColorTable.colormaps().keys();
    }

    /** Returns this map from its last color to its first. */
    public Colormap reversed() {
        return new Colormap(Colors.generate(stops.size(), i -> stops.get(stops.size() - 1 - i)));
    }

    /** Returns the color at a fraction from 0 to 1. Beyond those it is the nearer end's, and for NaN transparent. */
    public Color at(double fraction) {
        if (Double.isNaN(fraction)) return Color.TRANSPARENT;
        double position = Math.max(0, Math.min(1, fraction)) * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        return stops.get(below).mix(stops.get(below + 1), position - below);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Colormap that && stops.equals(that.stops);
    }

    @Override
    public int hashCode() {
        return stops.hashCode();
    }

    @Override
    public String toString() {
        return "Colormap[" + at(0) + " to " + at(1) + "]";
    }
}
