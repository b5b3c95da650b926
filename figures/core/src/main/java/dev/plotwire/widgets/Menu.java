package dev.plotwire.widgets;

import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A drop-down list.
 *
 * @param <T> the type of the options
 */
public final class Menu<T> extends Widget<Menu<T>> {
    private static final int MOST_OPTIONS = 10_000;

    /** The chosen option. It starts at the first, and setting one that is not listed throws. */
    public final State<T> value;

    private final State<List<T>> options;
    private final Function<? super T, String> nameOf;

    private Menu(List<T> initial, Function<? super T, String> nameOf) {
        this.nameOf = nameOf;
        State<List<T>> listed = State.checked(List.copyOf(initial), Menu::check);
        options = listed;
        value = State.checked(initial.get(0), chosen -> {
            if (!listed.get().contains(chosen))
                throw new IllegalArgumentException("Menu.value: " + chosen
                        + " is not among the options. Pass one of them, or call setOptions first.");
        });
    }

    /** Creates a menu of 1 to 10,000 options, which are shown by their {@code toString}. */
    public static <T> Menu<T> of(List<T> options) {
        return of(options, Object::toString);
    }

    /** Creates a menu whose options are shown by a pure function. */
    public static <T> Menu<T> of(List<T> options, Function<? super T, String> nameOf) {
        return new Menu<>(options, nameOf);
    }

    /** Sets the value and returns the menu. */
    public Menu<T> startAt(T start) {
        value.set(start);
        return this;
    }

    /** Returns the options. */
    public Signal<List<T>> options() {
        return options.map(all -> all);
    }

    /** Replaces the options. The chosen one stays if it is among them, and else the first is chosen. */
    public Menu<T> setOptions(List<T> others) {
        Signal.batch(() -> {
            options.set(List.copyOf(others));
            if (!others.contains(value.get())) value.set(others.get(0));
        });
        return this;
    }

    @Override
    WidgetInternals.Appearance appearance(double fontSize) {
        List<String> names = options.get().stream().<String>map(nameOf).toList();
        return new WidgetInternals.Appearance(
                new Control.MenuControl(names, options.get().indexOf(value.get())),
                widest(names.stream(), fontSize) + 2.8 * fontSize,
                true);
    }

    @Override
    boolean take(WidgetValue input) {
        List<T> listed = options.get();
        if (!(input instanceof WidgetValue.Chosen chosen) || chosen.index() < 0 || chosen.index() >= listed.size())
            return false;
        if (!nameOf.apply(listed.get(chosen.index())).equals(chosen.text())) return false;
        value.set(listed.get(chosen.index()));
        return true;
    }

    private static void check(List<?> options) {
        if (options.isEmpty()
                || options.size() > MOST_OPTIONS
                || Set.copyOf(options).size() < options.size()) {
            throw new IllegalArgumentException(
                    "A Menu cannot have these " + options.size() + " options. Pass 1 to 10,000, each once.");
        }
    }
}
