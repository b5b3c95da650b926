package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;

/** Holds an attribute to one value for all of a plot's elements, or one for each. */
record LengthRule<D>(Attribute<?, D> data, ToIntFunction<D> count, String nouns, Attribute<?, ?> attribute) {
    void checkAfterChange(Attribute<?, ?> changed) {
        // A writer of data does not wait for a bound function. That pair is checked when the scene is built.
        if (changed.equals(attribute) || (changed.equals(data) && !attribute.isBound())) check();
    }

    void check() {
        OptionalInt found = lengthOf(attribute.get());
        if (found.isEmpty()) return;
        int expected = count.applyAsInt(data.get());
        if (found.getAsInt() != expected) {
            throw new IllegalArgumentException(attribute + " has " + found.getAsInt() + " values for " + expected + " "
                    + nouns + ". Pass one for all, or one for each; to change both together use Signal.batch(...).");
        }
    }

    /** Returns nothing for a value that suits any number of elements. */
    private static OptionalInt lengthOf(Object value) {
        if (value instanceof Colors colors) return OptionalInt.of(colors.size());
        if (value instanceof ColorValues numbers)
            return OptionalInt.of(numbers.values().size());
        if (value instanceof Column sizes && sizes.size() != 1) return OptionalInt.of(sizes.size());
        if (value instanceof List<?> texts && texts.size() != 1) return OptionalInt.of(texts.size());
        return OptionalInt.empty();
    }
}
