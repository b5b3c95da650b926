package dev.plotwire.colors;

import dev.plotwire.geometry.Column;

/** A number per element, shown through the plot's colormap. NaN takes the plot's {@code nanColor}. */
public record ColorValues(Column values) implements Coloring {
    /** Copies the numbers. */
    public static ColorValues of(double... values) {
        return new ColorValues(Column.of(values));
    }

    /** Takes a column's numbers. */
    public static ColorValues of(Column values) {
        return new ColorValues(values);
    }
}
