package dev.plotwire.meshes.internal;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Triangles;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The distinct edges of a mesh's faces. Vertices at one place count as one, so seams and unshared vertices double
 * nothing.
 */
public final class Edges {
    /** Places are compared in this many steps across the mesh. */
    private static final double STEPS = 0x1p36;

    private Edges() {}

    /** Returns two vertex indices per edge. */
    public static int[] of(Triangles triangles) {
        long[] places = places(triangles.vertices());
        var seen = new Seen(3 * triangles.count());
        IntStream.Builder ends = IntStream.builder();
        for (int t = 0; t < triangles.count(); t++) {
            // A face is a fan: only its first triangle has a first side of its own, and only its last a third.
            boolean isFirst = t == 0 || triangles.faceOf(t - 1) != triangles.faceOf(t);
            boolean isLast = t + 1 == triangles.count() || triangles.faceOf(t + 1) != triangles.faceOf(t);
            for (int side = isFirst ? 0 : 1; side < (isLast ? 3 : 2); side++) {
                int from = triangles.vertexAt(3 * t + side);
                int to = triangles.vertexAt(3 * t + (side + 1) % 3);
                if (places[from] != places[to] && seen.add(places[from] + places[to]))
                    ends.add(from).add(to);
            }
        }
        return ends.build().toArray();
    }

    /** Returns a 64-bit hash of each vertex's place. */
    private static long[] places(Coordinates vertices) {
        long[] hashes = new long[vertices.size()];
        for (ChunkedArray values : vertices.arrays()) {
            Extent extent = values.extent();
            double step = (extent.max() - extent.min()) / STEPS;
            for (int i = 0; i < hashes.length; i++) {
                long steps = Double.isFinite(values.get(i)) ? Math.round((values.get(i) - extent.min()) / step) : -1;
                hashes[i] = new SplittableRandom(hashes[i] + steps).nextLong();
            }
        }
        return hashes;
    }

    /** A set of hashes, without an object for each. */
    private static final class Seen {
        private final long[] slots;

        Seen(int most) {
            slots = new long[most + most / 2 + 1];
        }

        boolean add(long hash) {
            int at = Math.floorMod(hash, slots.length);
            while (slots[at] != 0 && slots[at] != hash) at = (at + 1) % slots.length;
            boolean isNew = slots[at] == 0;
            slots[at] = hash;
            return isNew;
        }
    }
}
