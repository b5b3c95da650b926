package dev.plotwire.internal.scene.layers;

import dev.plotwire.attributes.Element;
import java.util.Map;
import java.util.WeakHashMap;

/** Names for elements in scenes. An element keeps its name for life, and is not kept alive by it. */
public final class Ids {
    private final Map<Element<?>, String> names = new WeakHashMap<>();
    private int count;

    public synchronized String of(Element<?> element) {
        return names.computeIfAbsent(element, fresh -> "e" + ++count);
    }
}
