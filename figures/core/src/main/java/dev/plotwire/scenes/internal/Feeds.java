package dev.plotwire.scenes.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The feeds of one figure, by their layers' ids. They outlive its models. */
final class Feeds {
    private final Map<String, Feed> byLayer = new ConcurrentHashMap<>();
    private final SourceThreads threads = new SourceThreads();

    Feed of(String layer) {
        return byLayer.computeIfAbsent(layer, fresh -> new Feed(threads));
    }

    void keepOnly(Predicate<String> isNeeded) {
        byLayer.keySet().removeIf(isNeeded.negate());
    }
}
