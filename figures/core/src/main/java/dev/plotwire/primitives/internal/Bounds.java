package dev.plotwire.primitives.internal;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Coordinates;
import java.util.List;

/** The room that data take, per dimension. */
public record Bounds(Extent x, Extent y, Extent z) {
    public static final Bounds EMPTY = new Bounds(Extent.EMPTY, Extent.EMPTY, Extent.EMPTY);

    /** Returns the bounds of the points that are no gap. 2D points lie at z = 0. */
    static Bounds of(Coordinates points) {
        List<ChunkedArray> all = points.arrays();
        Extent x = points.x().extentBeside(all);
        ChunkedArray z = points.z();
        return new Bounds(
                x,
                points.y().extentBeside(all),
                z != null ? z.extentBeside(all) : Extent.of(0, x.isEmpty() ? 0 : 1, i -> 0));
    }

    public Bounds union(Bounds other) {
        return new Bounds(x.union(other.x), y.union(other.y), z.union(other.z));
    }
}
