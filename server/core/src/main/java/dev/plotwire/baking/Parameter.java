package dev.plotwire.baking;

import dev.plotwire.protocol.saved.BakedPictures;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Widget;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a bake: a widget or a state, with the values that it takes.
 *
 * @param options returns the values that it can take now, with their labels. Those of a menu may change.
 * @param remember returns what puts the state back as it is now
 * @param widget the figure's own control for it, if it has one
 */
record Parameter<T>(
        String name,
        Supplier<Options<T>> options,
        Supplier<T> read,
        Consumer<T> write,
        Supplier<Runnable> remember,
        @Nullable Widget<?> widget) {
    /** Some values, and what a viewer reads for each. */
    record Options<T>(List<T> values, List<String> labels) {}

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
        var options = new Options<T>(
                List.copyOf(values), values.stream().map(Parameter::textOf).toList());
        return new Parameter<>(
                name,
                () -> options,
                () -> getter.apply(state.get()),
                value -> state.update(old -> wither.apply(old, value)),
                () -> {
                    R before = state.get();
                    return () -> state.set(before);
                },
                widget);
    }

    static <T> Parameter<T> of(String name, Menu<T> menu) {
        Signal<Options<T>> options = menu.options().map(values -> {
            Control shown = WidgetInternals.ACCESS.of(menu).appearance(1).control();
            return new Options<>(values, ((Control.MenuControl) shown).options());
        });
        return new Parameter<>(
                name,
                options::get,
                menu.value::get,
                value -> {
                    if (!options.get().values().contains(value))
                        throw new IllegalStateException("The menu \"" + name + "\" no longer offers " + value
                                + ". A bake needs options that depend on its parameters alone.");
                    menu.value.set(value);
                },
                () -> {
                    List<T> offered = options.get().values();
                    T chosen = menu.value.get();
                    return () ->
                            Signal.batch(() -> menu.setOptions(offered).value.set(chosen));
                },
                menu);
    }

    /** A number has all its digits. */
    static String textOf(Object value) {
        return value instanceof Number ? value.toString().replaceFirst("\\.0$", "") : value.toString();
    }

    boolean isMenu() {
        return widget instanceof Menu;
    }

    boolean isNumeric() {
        return options.get().values().stream().allMatch(Number.class::isInstance);
    }

    BakedPictures.ControlKind control() {
        if (isMenu()) return BakedPictures.ControlKind.MENU;
        List<T> values = options.get().values();
        if (values.size() == 2 && values.stream().allMatch(Boolean.class::isInstance))
            return BakedPictures.ControlKind.CHECKBOX;
        return isNumeric() ? BakedPictures.ControlKind.SLIDER : BakedPictures.ControlKind.MENU;
    }
}
