package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points or directions in data units, an array per dimension. One with a coordinate that is not finite is a gap. */
public record Coordinates(
        ChunkedArray x, ChunkedArray y, @Nullable ChunkedArray z) {
    public int size() {
        return x.length();
    }

    public Vec3 get(int index) {
        return new Vec3(x.get(index), y.get(index), z == null ? 0 : z.get(index));
    }

    /** Returns the points at some indices. */
    public Coordinates select(int[] indices) {
        return new Coordinates(x.select(indices), y.select(indices), z == null ? null : z.select(indices));
    }

    public List<ChunkedArray> arrays() {
        return z == null ? List.of(x, y) : List.of(x, y, z);
    }
}
