package dev.plotwire.baking;

import dev.plotwire.signals.State;
import dev.plotwire.widgets.Widget;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a bake varies.
 *
 * @param widget the figure's own control for it, if it has one
 * @param remember returns what puts the state back as it is now
 */
record Parameter<T>(
        String name,
        List<T> values,
        Supplier<T> read,
        Consumer<T> write,
        Supplier<Runnable> remember,
        @Nullable Widget<?> widget) {
    static <R, T> Parameter<T> of(
            String name,
            State<R> state,
            Function<? super R, ? extends T> getter,
            BiFunction<? super R, ? super T, ? extends R> wither,
            List<? extends T> values,
            @Nullable Widget<?> widget) {
        if (values.isEmpty() || Set.copyOf(values).size() < values.size())
            throw new IllegalArgumentException(
                    "The parameter \"" + name + "\" needs at least one value, and each once.");
        return new Parameter<>(
                name,
                List.copyOf(values),
                () -> getter.apply(state.get()),
                value -> state.update(old -> wither.apply(old, value)),
                () -> {
                    R before = state.get();
                    return () -> state.set(before);
                },
                widget);
    }

    void choose(int index) {
        write.accept(values.get(index));
    }

    /** Returns the index of the value that it has now; of numbers, the nearest. */
    int current() {
        T now = read.get();
        if (!(now instanceof Number number) || !isNumeric()) return Math.max(0, values.indexOf(now));
        return IntStream.range(0, values.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Math.abs(((Number) values.get(i)).doubleValue() - number.doubleValue())))
                .orElseThrow();
    }

    boolean isNumeric() {
        return values.stream().allMatch(Number.class::isInstance);
    }

    boolean isSwitch() {
        return values.size() == 2 && values.stream().allMatch(Boolean.class::isInstance);
    }

    /** Returns a distinct text per value. A number has all its digits. */
    List<String> texts() {
        Set<String> taken = new HashSet<>();
        return IntStream.range(0, values.size())
                .mapToObj(i -> {
                    String text = isNumeric()
                            ? values.get(i).toString().replaceFirst("\\.0$", "")
                            : values.get(i).toString();
                    return taken.add(text) ? text : text + " (" + (i + 1) + ")";
                })
                .toList();
    }
}
