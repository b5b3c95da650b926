package dev.plotwire.colors;

import dev.plotwire.colors.internal.ColorAccess;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable way to turn numbers into colors: a gradient, flat bands, or a color per category. */
public final class Colormap {
    private static final int MOST_STOPS = 4096;
    private static final int RESAMPLED_STOPS = 1025;

    static {
        ColorAccess.RAMP.install(
                colormap -> new ColorAccess.Ramp(colormap.stops.packed, colormap.banded, colormap.categorical));
    }

    private final Colors stops;
    private final boolean banded;
    private final boolean categorical;

    private Colormap(Colors stops, boolean banded, boolean categorical) {
        int fewest = banded ? 1 : 2;
        if (stops.size() < fewest || stops.size() > MOST_STOPS) {
            throw new IllegalArgumentException("A colormap needs " + fewest + " to " + MOST_STOPS
                    + " colors, but there are " + stops.size() + ".");
        }
        this.stops = stops;
        this.banded = banded;
        this.categorical = categorical;
    }

    /**
     * Looks up one of {@link #names()}, in any case. The qualitative schemes, such as Set2, are categorical.
     *
     * @throws IllegalArgumentException if there is none; the message suggests the nearest name
     */
    public static Colormap of(String name) {
        return ColorTable.palettes().has(name)
                ? categorical(ColorTable.palettes().find(name))
                : of(ColorTable.gradients().find(name, names()));
    }

    /** Creates a gradient through 2 to 4,096 evenly spaced colors. */
    public static Colormap of(Colors stops) {
        return new Colormap(stops, false, false);
    }

    /** Creates a gradient through colors at positions that rise from 0 to 1. */
    public static Colormap of(double[] positions, Colors stops) {
        int last = positions.length - 1;
        if (last < 1
                || positions.length != stops.size()
                || positions[0] != 0
                || positions[last] != 1
                || !IntStream.range(0, last).allMatch(i -> positions[i] < positions[i + 1])) {
            throw new IllegalArgumentException("The positions " + Arrays.toString(positions) + " do not suit "
                    + stops.size() + " colors. Pass one per color, rising from 0 to 1.");
        }
        return of(Colors.generate(RESAMPLED_STOPS, i -> {
            double at = i / (RESAMPLED_STOPS - 1.0);
            int below = (int) IntStream.range(1, last)
                    .filter(stop -> positions[stop] <= at)
                    .count();
            return stops.get(below)
                    .mix(stops.get(below + 1), (at - positions[below]) / (positions[below + 1] - positions[below]));
        }));
    }

    /** Creates a map that gives the distinct values, from the least up, these colors in turn. */
    public static Colormap categorical(Colors colors) {
        return new Colormap(colors, true, true);
    }

    /** Lists the built-in colormaps: first the gradients, then the qualitative schemes. */
    public static List<String> names() {
        return Stream.concat(ColorTable.gradients().keys().stream(), ColorTable.palettes().keys().stream())
                .toList();
    }

    /** Returns a map that gives each distinct value a color, spread over this one. There may be 256 such values. */
    public Colormap categorical() {
        return new Colormap(stops, banded, true);
    }

    /** Returns this map as some equally wide, flat bands. */
    public Colormap banded(int bands) {
        return new Colormap(sample(bands), true, false);
    }

    /** Returns this map from its last color to its first. */
    public Colormap reversed() {
        return new Colormap(Colors.generate(stops.size(), i -> stops.get(stops.size() - 1 - i)), banded, categorical);
    }

    /** Returns this map with one opacity throughout, from 0 (invisible) to 1. */
    public Colormap withAlpha(double alpha) {
        return new Colormap(Colors.generate(stops.size(), i -> stops.get(i).withAlpha(alpha)), banded, categorical);
    }

    /** Returns the color at a fraction from 0 to 1. Beyond those it is the nearer end's, and for NaN transparent. */
    public Color at(double fraction) {
        if (Double.isNaN(fraction)) return Color.TRANSPARENT;
        double within = Math.max(0, Math.min(1, fraction));
        if (banded) return stops.get(Math.min((int) (within * stops.size()), stops.size() - 1));
        double position = within * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        return stops.get(below).mix(stops.get(below + 1), position - below);
    }

    /** Returns 1 to 4,096 colors from end to end; of a list of category colors, the first ones, repeated if need be. */
    public Colors sample(int count) {
        if (count < 1 || count > MOST_STOPS)
            throw new IllegalArgumentException("Cannot take " + count + " colors. Pass 1 to " + MOST_STOPS + ".");
        return Colors.generate(
                count,
                i -> banded && categorical ? stops.get(i % stops.size()) : at(count == 1 ? 0.5 : i / (count - 1.0)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Colormap that
                && stops.equals(that.stops)
                && banded == that.banded
                && categorical == that.categorical;
    }

    @Override
    public int hashCode() {
        return Objects.hash(stops, banded, categorical);
    }

    @Override
    public String toString() {
        return "Colormap[" + at(0) + " to " + at(1) + "]";
    }
}
