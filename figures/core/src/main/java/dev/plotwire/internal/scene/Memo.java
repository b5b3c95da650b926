package dev.plotwire.internal.scene;

import dev.plotwire.signals.internal.Derived;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** A derived value per element, so that a change to one element leaves the others' work alone. */
final class Memo<K, V> {
    private final Function<K, Supplier<V>> functionFor;
    private final Map<K, Derived<V>> values = new ConcurrentHashMap<>();

    /** Takes what makes the function for a key. That runs once per key, so the function may keep memos itself. */
    Memo(Function<K, Supplier<V>> functionFor) {
        this.functionFor = functionFor;
    }

    /** Returns the values for these keys, in order, and forgets all other keys. */
    List<V> only(List<? extends K> keys) {
        values.keySet().retainAll(new HashSet<>(keys));
        List<V> result = new ArrayList<>(keys.size());
        for (K key : keys)
            result.add(values.computeIfAbsent(key, fresh -> new Derived<>(functionFor.apply(fresh)))
                    .get());
        return result;
    }
}
