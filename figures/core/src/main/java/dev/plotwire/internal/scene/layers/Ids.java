package dev.plotwire.internal.scene.layers;

import dev.plotwire.attributes.Element;
import java.util.Map;
import java.util.WeakHashMap;

/** Gives figures' elements their ids in scenes. An id never changes, and does not keep its element alive. */
public final class Ids {
    private final Map<Element<?>, String> names = new WeakHashMap<>();
    private int count;

    public synchronized String of(Element<?> element) {
        return names.computeIfAbsent(element, fresh -> "e" + ++count);
    }
}
