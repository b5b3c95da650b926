package dev.plotwire.protocol.wire;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, ordered map that is a tree of smaller ones. Two versions share the parts that did not change, so
 * finding their difference costs only as much as that difference.
 */
public final class SharedMap<K, V> extends AbstractMap<K, V> {
    private static final int BRANCHES = 16;
    /** A lookup builds no index of a larger map, since that would have to be done again after each change. */
    private static final int MOST_INDEXED = 256;

    /** Empty for a leaf, whose index holds its entries. */
    private final List<SharedMap<K, V>> parts;

    private final int size;
    private volatile @Nullable Map<K, V> index;

    private SharedMap(List<SharedMap<K, V>> parts, @Nullable Map<K, V> entries) {
        this.parts = parts;
        index = entries;
        size = entries != null
                ? entries.size()
                : parts.stream().mapToInt(part -> part.size).sum();
    }

    public static <K, V> SharedMap<K, V> of(Map<K, V> entries) {
        if (entries.size() <= BRANCHES) return new SharedMap<>(List.of(), new LinkedHashMap<>(entries));
        int step = (entries.size() + BRANCHES - 1) / BRANCHES;
        List<Map<K, V>> groups = new ArrayList<>();
        entries.forEach((key, value) -> {
            if (groups.isEmpty() || groups.get(groups.size() - 1).size() == step) groups.add(new LinkedHashMap<>());
            groups.get(groups.size() - 1).put(key, value);
        });
        return join(groups, SharedMap::of);
    }

    /** Joins the maps of some items, which must have no key in common. */
    public static <T, K, V> SharedMap<K, V> join(List<T> items, Function<T, SharedMap<K, V>> mapOf) {
        List<SharedMap<K, V>> parts =
                items.stream().map(mapOf).filter(part -> part.size > 0).toList();
        return parts.size() == 1 ? parts.get(0) : new SharedMap<>(parts, parts.isEmpty() ? Map.of() : null);
    }

    /** Returns this map with other values for some of its keys. */
    public SharedMap<K, V> replacing(Map<K, V> values) {
        Map<K, V> own = new HashMap<>(values);
        own.keySet().removeIf(key -> !containsKey(key));
        if (own.isEmpty()) return this;
        if (!parts.isEmpty()) return join(parts, part -> part.replacing(own));
        Map<K, V> entries = new LinkedHashMap<>(this);
        entries.putAll(own);
        return new SharedMap<>(List.of(), entries);
    }

    /** Returns the entries whose values are other objects than in an earlier version, or nothing if keys have moved. */
    public Optional<Map<K, V>> replacedSince(SharedMap<?, ?> earlier) {
        Map<K, V> replaced = new LinkedHashMap<>();
        return collectReplaced(earlier, replaced) ? Optional.of(replaced) : Optional.empty();
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean collectReplaced(SharedMap<?, ?> earlier, Map<K, V> replaced) {
        if (earlier == this) return true;
        if (earlier.size != size || earlier.parts.size() != parts.size()) return false;
        if (!parts.isEmpty())
            return IntStream.range(0, parts.size())
                    .allMatch(i -> parts.get(i).collectReplaced(earlier.parts.get(i), replaced));
        if (!List.copyOf(keySet()).equals(List.copyOf(earlier.keySet()))) return false;
        forEach((key, value) -> {
            if (value != earlier.get(key)) replaced.put(key, value);
        });
        return true;
    }

    @Override
    public @Nullable V get(Object key) {
        if (index != null || size <= MOST_INDEXED) return index().get(key);
        for (SharedMap<K, V> part : parts) {
            V value = part.get(key);
            if (value != null) return value;
        }
        return null;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return Collections.unmodifiableMap(index()).entrySet();
    }

    private Map<K, V> index() {
        Map<K, V> known = index;
        if (known == null) {
            known = new LinkedHashMap<>();
            addTo(known);
            index = known;
        }
        return known;
    }

    private void addTo(Map<K, V> all) {
        if (parts.isEmpty()) all.putAll(index());
        for (SharedMap<K, V> part : parts) part.addTo(all);
    }
}
