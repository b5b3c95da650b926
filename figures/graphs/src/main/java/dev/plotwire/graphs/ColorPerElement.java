package dev.plotwire.graphs;

import dev.plotwire.attributes.Element;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.signals.Signal;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/**
 * A color for each vertex or each edge, or a number for the colormap. {@link Colors} and {@link ColorValues} give one
 * to each.
 */
public final class ColorPerElement<O, K> extends PerElement<O, K, Coloring> {
    ColorPerElement(Element<O> owner, String name, Elements<K> elements, Signal<? extends Color> fallback) {
        super(owner, name, elements, () -> Values.of(fallback.get()), coloring -> {
            if (coloring instanceof Sampler)
                throw new IllegalArgumentException("A texture cannot color a graph. Pass colors or numbers.");
        });
    }

    /** Sets one color by its CSS name or hex code. */
    public O set(String nameOrHex) {
        return assign(() -> Assignment.of(Color.of(nameOrHex)));
    }

    /** Sets a number for each, in the graph's order, for the colormap. */
    public O set(double[] values) {
        return set(ColorValues.of(values));
    }

    /** Sets a pure function that gives numbers for the colormap. */
    public O setValuesBy(ToDoubleFunction<? super K> function) {
        return setBy(key -> ColorValues.of(function.applyAsDouble(key)));
    }

    @Override
    Coloring shareOf(Coloring value, int index) {
        if (value instanceof ColorValues numbers)
            return ColorValues.of(numbers.values().get(index));
        return value instanceof Colors colors ? colors.get(index) : value;
    }

    @Override
    OptionalInt countOf(Coloring value) {
        if (value instanceof ColorValues numbers)
            return OptionalInt.of(numbers.values().size());
        return value instanceof Colors colors ? OptionalInt.of(colors.size()) : OptionalInt.empty();
    }

    /** Returns the coloring of a part, given the element that each of its points belongs to. */
    Coloring pick(int[] indices) {
        Values<Coloring> all = values();
        // As a whole, the numbers may stand for categories.
        if (get().one instanceof ColorValues numbers && get().byKey.isEmpty())
            return ColorValues.of(numbers.values().pick(indices.length, i -> indices[i]));
        if (all.isUniform() && all.get(0) instanceof Color color) return color;
        if (all.list().stream().allMatch(Color.class::isInstance))
            return Colors.generate(indices.length, i -> (Color) all.get(indices[i]));
        if (all.list().stream().allMatch(ColorValues.class::isInstance))
            return ColorValues.of(Column.generate(
                    indices.length,
                    i -> ((ColorValues) all.get(indices[i])).values().get(0)));
        throw new IllegalArgumentException(
                this + " mixes colors and numbers. Give all " + elements.nouns() + " the one or the other.");
    }
}
