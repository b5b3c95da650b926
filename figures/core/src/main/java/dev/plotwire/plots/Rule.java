package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/**
 * A condition that ties an attribute to a plot's data.
 *
 * @param check throws if the condition does not hold
 */
record Rule(Attribute<?, ?> attribute, List<Attribute<?, ?>> data, Runnable check) {
    static final String TOGETHER = "to change both together use Signal.batch(...).";

    /** Holds an attribute to one value for all of a plot's elements, or one for each. */
    static <D> Rule onePer(Attribute<?, D> data, ToIntFunction<D> count, String nouns, Attribute<?, ?> attribute) {
        return new Rule(
                attribute, List.of(data), () -> checkOnePer(attribute, () -> count.applyAsInt(data.get()), nouns));
    }

    static void checkOnePer(Attribute<?, ?> attribute, IntSupplier count, String nouns) {
        if (attribute.get() instanceof Sampler)
            throw new IllegalArgumentException(
                    attribute + " cannot be a texture. Pass one color, or one for each of the " + nouns + ".");
        checkLength(attribute, count, nouns);
    }

    static void checkLength(Attribute<?, ?> attribute, IntSupplier expected, String nouns) {
        OptionalInt found = lengthOf(attribute.get());
        if (found.isPresent() && found.getAsInt() != expected.getAsInt()) {
            throw new IllegalArgumentException(attribute + " has " + found.getAsInt() + " values for "
                    + expected.getAsInt() + " " + nouns + ". Pass one for all, or one for each; " + TOGETHER);
        }
    }

    /** Returns nothing for a value that suits any number of elements. */
    static OptionalInt lengthOf(Object value) {
        if (value instanceof Optional<?> given) return given.map(Rule::lengthOf).orElse(OptionalInt.empty());
        if (value instanceof Colors colors) return OptionalInt.of(colors.size());
        if (value instanceof ColorValues numbers)
            return OptionalInt.of(numbers.values().size());
        if (value instanceof Column numbers && numbers.size() != 1) return OptionalInt.of(numbers.size());
        if (value instanceof Points points && points.size() != 1) return OptionalInt.of(points.size());
        if (value instanceof List<?> list && list.size() != 1) return OptionalInt.of(list.size());
        return OptionalInt.empty();
    }

    void checkAfterChange(Attribute<?, ?> changed) {
        // A writer of data does not wait for a bound function. That pair is checked when the scene is built.
        if (changed.equals(attribute) || (data.contains(changed) && !attribute.isBound())) check.run();
    }
}
