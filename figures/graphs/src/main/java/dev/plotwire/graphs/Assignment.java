package dev.plotwire.graphs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@link PerElement} attribute: what each vertex or edge gets.
 *
 * @param <K> the type of the vertices or edges
 * @param <T> the type of their values
 */
public final class Assignment<K, T> {
    final @Nullable T one;
    final @Nullable List<T> each;
    final @Nullable Function<? super K, ? extends @Nullable T> rule;
    /** These come before all else. */
    final Map<K, T> byKey;

    Assignment(
            @Nullable T one,
            @Nullable List<T> each,
            @Nullable Function<? super K, ? extends @Nullable T> rule,
            Map<K, T> byKey) {
        this.one = one;
        this.each = each;
        this.rule = rule;
        this.byKey = byKey;
    }

    /** Returns one value for all, as for a theme's rule. */
    public static <K, T> Assignment<K, T> of(T value) {
        return new Assignment<>(Objects.requireNonNull(value), null, null, Map.of());
    }

    static <K, T> Assignment<K, T> none() {
        return new Assignment<>(null, null, null, Map.of());
    }

    Assignment<K, T> with(Map<? extends K, ? extends T> more) {
        Map<K, T> all = new HashMap<>(byKey);
        all.putAll(more);
        return new Assignment<>(one, each, rule, Map.copyOf(all));
    }
}
