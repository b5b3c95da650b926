package dev.plotwire.attributes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.signals.Signal;

/**
 * The coloring of a plot: one color, a color per element, a number per element for the colormap, or on a surface a
 * texture. The {@code write} methods replace a part of it, and only that part is sent to viewers.
 */
public final class ColorAttr<O> extends ValueAttr<O, Coloring> {
    ColorAttr(Element<O> owner, String name, Signal<? extends Coloring> fallback) {
        super(owner, name, fallback);
    }

    /** Sets one color by its CSS name or hex code. */
    public O set(String nameOrHex) {
        return assign(() -> Color.of(nameOrHex));
    }

    /** Sets a number per element, for the colormap. The array is copied. */
    public O set(double[] values) {
        return assign(() -> ColorValues.of(values));
    }

    /** Sets a number per element, for the colormap. */
    public O set(Column values) {
        return assign(() -> ColorValues.of(values));
    }

    /** Sets a texture of numbers, for the colormap. The rows are copied. */
    public O set(double[][] rows) {
        return assign(() -> Sampler.of(Matrix.of(rows)));
    }

    /** Sets a texture of numbers, for the colormap. */
    public O set(Matrix numbers) {
        return set(Sampler.of(numbers));
    }

    /** Sets a texture of colors. */
    public O set(Pixels picture) {
        return set(Sampler.of(picture));
    }

    /** Replaces the numbers of some elements, from an index on. */
    public O write(int at, double... values) {
        return update(old -> ColorValues.of(
                held(old, ColorValues.class, "a number per element").values().with(at, Column.of(values))));
    }

    /** Replaces the colors of some elements, from an index on. */
    public O write(int at, Colors colors) {
        return update(old -> held(old, Colors.class, "a color per element").with(at, colors));
    }

    /** Replaces a block of a texture of numbers. */
    public O write(int row, int column, Matrix block) {
        return update(old -> held(old, Sampler.class, "a texture").with(row, column, block));
    }

    /** Replaces a block of a texture of colors. */
    public O write(int row, int column, Pixels block) {
        return update(old -> held(old, Sampler.class, "a texture").with(row, column, block));
    }

    private static <C> C held(Coloring coloring, Class<C> kind, String description) {
        if (kind.isInstance(coloring)) return kind.cast(coloring);
        throw new IllegalArgumentException(
                "This write needs " + description + " to change, but finds " + coloring + ". Call set first.");
    }
}
