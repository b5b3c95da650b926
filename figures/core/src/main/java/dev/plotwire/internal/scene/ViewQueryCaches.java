package dev.plotwire.internal.scene;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The feeds of one figure, by their layers' ids. They outlive its models. */
final class ViewQueryCaches {
    private final Map<String, ViewQueryCache> byLayer = new ConcurrentHashMap<>();
    private final SourceThreads threads = new SourceThreads();

    ViewQueryCache of(String layer) {
        return byLayer.computeIfAbsent(layer, fresh -> new ViewQueryCache(threads));
    }

    void keepOnly(Predicate<String> isNeeded) {
        byLayer.keySet().removeIf(isNeeded.negate());
    }
}
