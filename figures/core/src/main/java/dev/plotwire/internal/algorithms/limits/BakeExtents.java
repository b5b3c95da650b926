package dev.plotwire.internal.algorithms.limits;

import dev.plotwire.protocol.arrays.Extent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps automatic limits and color ranges the same in all states of a bake. A first reading of each state records the
 * extents of the data, and a second one uses their union.
 */
public final class BakeExtents {
    /** Remembers nothing, so that limits follow the data. */
    public static final BakeExtents NONE = new BakeExtents(null);

    private final @Nullable Map<List<?>, Extent> seen;

    public BakeExtents() {
        this(new ConcurrentHashMap<>());
    }

    private BakeExtents(@Nullable Map<List<?>, Extent> seen) {
        this.seen = seen;
    }

    public boolean isOn() {
        return seen != null;
    }

    /** Adds an extent to those that were seen under the same key, and returns what covers them all. */
    public Extent cover(Extent own, Object... key) {
        return seen == null ? own : seen.merge(List.of(key), own, Extent::union);
    }

    /** Returns the least number that was seen under a key. */
    public double least(double own, Object... key) {
        return cover(Extent.of(0, 1, only -> own), key).min();
    }
}
