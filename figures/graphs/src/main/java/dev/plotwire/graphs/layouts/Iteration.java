package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the layouts that iterate share.
 *
 * @param dimensions 0 for as many as the start positions have
 * @param pins by vertex, whether its x, y and z stay
 */
record Iteration(int dimensions, long seed, int frames, Map<Object, Point> starts, Map<Object, List<Boolean>> pins) {
    static Iteration of(int frames) {
        return new Iteration(0, 1, frames, Map.of(), Map.of());
    }

    int dimensionsUsed() {
        return dimensions > 0 ? dimensions : starts.values().stream().anyMatch(start -> start.z() != 0) ? 3 : 2;
    }

    static <T> Map<Object, T> merged(Map<Object, T> old, Map<?, T> more) {
        Map<Object, T> all = new HashMap<>(old);
        all.putAll(more);
        return Map.copyOf(all);
    }
}
