package dev.plotwire.graphs;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.Element;
import dev.plotwire.signals.Signal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of each vertex or each edge. Maps and functions stay right when the graph changes; a list has to change
 * with it.
 *
 * @param <O> the owner, which every setter returns
 * @param <K> the type of the vertices or edges
 * @param <T> the type of their values
 */
public class PerElement<O, K, T> extends Attribute<O, Assignment<K, T>> {
    final Elements<K> elements;
    private final Consumer<T> domain;
    private final Signal<Values<T>> values;

    PerElement(Element<O> owner, String name, Elements<K> elements, Signal<Values<T>> fallback, Consumer<T> domain) {
        super(owner, name, Assignment::none);
        this.elements = elements;
        this.domain = domain;
        values = Signal.computed(() -> spread(get(), fallback));
    }

    /** Sets one value for all. */
    public final O set(T value) {
        return assign(() -> Assignment.of(value));
    }

    /** Sets a value for each, in the graph's order. */
    public final O setEach(List<? extends T> each) {
        return assign(() -> new Assignment<>(null, List.copyOf(each), null, Map.of()));
    }

    /** Sets the values of some, which have to be in the graph now. The others get the attribute's default. */
    public final O set(Map<? extends K, ? extends T> some) {
        return assign(() -> Assignment.<K, T>none().with(known(some)));
    }

    /** Sets the values of some, which have to be in the graph now, and one for all others. */
    public final O set(Map<? extends K, ? extends T> some, T others) {
        return assign(() -> Assignment.<K, T>of(others).with(known(some)));
    }

    /** Sets a pure function, which may read signals. Where it returns null, the attribute's default applies. */
    public final O setBy(Function<? super K, ? extends @Nullable T> function) {
        return assign(() -> new Assignment<>(null, null, Objects.requireNonNull(function), Map.of()));
    }

    /** Changes the value of one, and leaves the others. */
    public final O put(K key, T value) {
        return modify(old -> old.with(known(Map.of(key, value))));
    }

    /** Follows a signal of one value for all. */
    public final O bind(Signal<? extends T> value) {
        return follow(value.map(Assignment::of));
    }

    /** Returns the value that one has now. */
    public final T valueOf(K key) {
        List<K> keys = elements.keys().get();
        int index = keys.indexOf(key);
        if (index < 0) index = keys.indexOf(elements.alias(key));
        if (index < 0) throw unknown(key);
        return values().get(index);
    }

    final Values<T> values() {
        return values.get();
    }

    /** Returns an element's share of a value that is given for all. */
    T shareOf(T value, int index) {
        return value;
    }

    /** Returns how many elements a value that is given for all is meant for, if it says. */
    OptionalInt countOf(T value) {
        return OptionalInt.empty();
    }

    final void checkLength() {
        Assignment<K, T> given = get();
        OptionalInt found = given.each != null
                ? OptionalInt.of(given.each.size())
                : given.one != null ? countOf(given.one) : OptionalInt.empty();
        if (found.isPresent() && found.getAsInt() != elements.keys().get().size())
            throw new IllegalArgumentException(this + " has " + found.getAsInt() + " values for "
                    + elements.keys().get().size() + " " + elements.nouns()
                    + ". Pass one for each, or use a map or a function, which stay right when the graph changes.");
    }

    @Override
    protected final void check(Assignment<K, T> given) {
        if (given.one != null) domain.accept(given.one);
        if (given.each != null) given.each.forEach(domain);
        given.byKey.values().forEach(domain);
    }

    private Values<T> spread(Assignment<K, T> given, Signal<Values<T>> fallback) {
        checkLength();
        T one = given.one;
        if (given.each == null && given.rule == null && given.byKey.isEmpty()) {
            if (one == null) return fallback.get();
            if (countOf(one).isEmpty()) return Values.of(one);
        }
        List<K> keys = elements.keys().get();
        Values<T> usual = one == null && given.each == null ? fallback.get() : null;
        return Values.generate(keys.size(), i -> {
            K key = keys.get(i);
            T value =
                    given.byKey.isEmpty() ? null : given.byKey.getOrDefault(key, given.byKey.get(elements.alias(key)));
            if (value == null)
                value = one != null
                        ? shareOf(one, i)
                        : given.each != null ? given.each.get(i) : given.rule != null ? given.rule.apply(key) : null;
            if (value == null) return Objects.requireNonNull(usual).get(i);
            try {
                domain.accept(value);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(this + " of " + key + ": " + e.getMessage(), e);
            }
            return value;
        });
    }

    private <M extends Map<? extends K, ?>> M known(M some) {
        Collection<K> keys = some.size() > 1
                ? new HashSet<>(elements.keys().get())
                : elements.keys().get();
        for (K key : some.keySet()) if (!keys.contains(key) && !keys.contains(elements.alias(key))) throw unknown(key);
        return some;
    }

    private IllegalArgumentException unknown(K key) {
        return new IllegalArgumentException(
                key + " is not among the graph's " + elements.nouns() + ". Pass one of its own.");
    }
}
