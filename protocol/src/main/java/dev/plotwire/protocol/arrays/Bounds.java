package dev.plotwire.protocol.arrays;

import java.util.List;

/** The bounding box of some data, as an extent per dimension. */
public record Bounds(Extent x, Extent y, Extent z) {
    public static final Bounds EMPTY = new Bounds(Extent.EMPTY, Extent.EMPTY, Extent.EMPTY);

    /** Returns the bounds of the points that are no gap, given an array per dimension. 2D points lie at z = 0. */
    public static Bounds of(List<ChunkedArray> points) {
        Extent x = points.get(0).extentBeside(points);
        Extent z = points.size() == 3 ? points.get(2).extentBeside(points) : Extent.of(0, x.isEmpty() ? 0 : 1, i -> 0);
        return new Bounds(x, points.get(1).extentBeside(points), z);
    }

    public Extent along(int dimension) {
        return List.of(x, y, z).get(dimension);
    }

    /** Returns these bounds, with an empty extent for each dimension that is not kept. */
    public Bounds only(boolean keepX, boolean keepY, boolean keepZ) {
        return new Bounds(keepX ? x : Extent.EMPTY, keepY ? y : Extent.EMPTY, keepZ ? z : Extent.EMPTY);
    }

    public Bounds union(Bounds other) {
        return new Bounds(x.union(other.x), y.union(other.y), z.union(other.z));
    }
}
