package dev.plotwire.internal.algorithms.shapes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.signals.Signal;
import java.util.List;

/**
 * Reads attributes that have one value for all elements, or one each. It does not throw on a wrong length, since the
 * recipe's own check gives a better message.
 */
public final class PerElement {
    private PerElement() {}

    public static double of(Column values, int element) {
        return values.size() == 0 ? Double.NaN : values.get(element % values.size());
    }

    public static <T> T of(List<T> values, int element, T fallback) {
        return values.isEmpty() ? fallback : values.get(element % values.size());
    }

    public static Coloring spread(Coloring perElement, Column owners) {
        if (perElement instanceof Colors colors)
            return colors.size() == 0
                    ? Color.TRANSPARENT
                    : Colors.generate(owners.size(), i -> colors.get((int) owners.get(i) % colors.size()));
        if (perElement instanceof ColorValues numbers)
            return ColorValues.of(numbers.values().withValues(owners.map(owner -> of(numbers.values(), (int) owner))));
        return perElement instanceof Color ? perElement : Color.TRANSPARENT;
    }

    /** Colors elements by their names, which a legend then lists; without names, by the palette alone. */
    public static Coloring byName(List<? extends CharSequence> names, int count, Colors palette) {
        if (names.size() == count && names.stream().anyMatch(name -> !name.isEmpty()))
            return ColorValues.of(Column.categories(names));
        return Colors.generate(count, i -> palette.get(i % palette.size()));
    }

    /** Refuses a z that a type would not draw. */
    public static void checkFlat(Signal<Points> points) {
        if (points.get().dimensions() == 3)
            throw new IllegalArgumentException(points + " have a z, which this type does not draw. Pass 2D points.");
    }

    /** Spells two coordinates for a tooltip. */
    public static String describe(Points points, int index) {
        return "x: " + text(points.x(), index) + "\ny: " + text(points.y(), index);
    }

    public static String text(Column values, int index) {
        return values.textOf(values.get(index));
    }

    public static String text(double value) {
        return Column.of().textOf(value);
    }

    /** For a type in which no number that stands for a color can be missing. */
    public static void refuseNanColor(ColorMappedPlot<?> plot) {
        if (plot.nanColor.isSet() && plot.nanColor.get().alpha() > 0)
            throw new IllegalArgumentException(plot.nanColor
                    + " would have no effect, since no color of this type can be missing. Leave it unset.");
    }
}
