package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The settings that all iterative layouts share.
 *
 * @param dimensions 0 for as many as the start positions have
 * @param pins by vertex, whether its x, y and z stay
 */
record IterationSettings(
        int dimensions, long seed, int frames, Map<Object, Point> starts, Map<Object, List<Boolean>> pins) {
    static IterationSettings of(int frames) {
        return new IterationSettings(0, 1, frames, Map.of(), Map.of());
    }

    IterationSettings withRun(int newDimensions, long newSeed, int newFrames) {
        return new IterationSettings(newDimensions, newSeed, newFrames, starts, pins);
    }

    IterationSettings adding(Map<?, Point> moreStarts, Map<?, List<Boolean>> morePins) {
        return new IterationSettings(dimensions, seed, frames, merged(starts, moreStarts), merged(pins, morePins));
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
