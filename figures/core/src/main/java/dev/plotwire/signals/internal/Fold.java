package dev.plotwire.signals.internal;

import dev.plotwire.signals.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Merges a derived value for each item of a list. The merges form a tree, so a change of one item costs a few small
 * merges, however long the list is.
 */
public final class Fold<K, V> implements Signal<V> {
    private static final int BRANCHES = 16;

    private final Function<K, Supplier<V>> readerOf;
    private final Function<List<V>, V> merge;
    private final Derived<Derived<V>> root;

    /** The last tree's nodes by their items, which the next tree takes over where it can. */
    private volatile Map<List<K>, Derived<V>> nodes = Map.of();

    /**
     * Creates a fold, whose {@code merge} must be associative.
     *
     * @param readerOf makes the function for an item. It runs once per item, so that function may have a cache.
     */
    public Fold(
            Supplier<? extends List<? extends K>> items,
            Function<K, Supplier<V>> readerOf,
            Function<List<V>, V> merge) {
        this.readerOf = readerOf;
        this.merge = merge;
        root = new Derived<>(() -> {
            Map<List<K>, Derived<V>> next = new HashMap<>();
            Derived<V> tree = treeOf(List.copyOf(items.get()), next);
            nodes = next;
            return tree;
        });
    }

    @Override
    public V get() {
        return Snapshot.within(snapshot -> root.get().get());
    }

    private Derived<V> treeOf(List<K> items, Map<List<K>, Derived<V>> next) {
        int step = 1;
        while (step * BRANCHES < items.size()) step *= BRANCHES;
        List<Derived<V>> parts = new ArrayList<>();
        for (int from = 0; items.size() > 1 && from < items.size(); from += step)
            parts.add(treeOf(List.copyOf(items.subList(from, Math.min(items.size(), from + step))), next));
        Derived<V> node = nodes.get(items);
        if (node == null)
            node = new Derived<>(
                    items.size() == 1
                            ? readerOf.apply(items.get(0))
                            : () -> merge.apply(parts.stream().map(Derived::get).toList()));
        next.put(items, node);
        return node;
    }
}
