package dev.plotwire.meshes;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Faces as fans of triangles.
 *
 * @param corners three vertex indices per triangle; absent, each three vertices in a row make one
 * @param owners the face of each triangle; absent if all faces have as many
 */
record Faces(
        int count, @Nullable ChunkedArray corners, @Nullable ChunkedArray owners) {
    /** Calls the function once per face. */
    static Faces of(int count, IntFunction<int[]> faceAt, int vertexCount) {
        IntStream.Builder corners = IntStream.builder();
        IntStream.Builder owners = IntStream.builder();
        int sides = 0;
        boolean allAlike = true;
        for (int f = 0; f < count; f++) {
            int[] face = checked(f, faceAt.apply(f), vertexCount);
            allAlike &= f == 0 || face.length == sides;
            sides = face.length;
            for (int i = 2; i < face.length; i++) {
                corners.add(face[0]).add(face[i - 1]).add(face[i]);
                owners.add(f);
            }
        }
        return new Faces(count, packed(corners), allAlike ? null : packed(owners));
    }

    /** Returns the triangles in each face, where there are no owners. */
    int perFace() {
        return owners != null || corners == null || count == 0 ? 1 : corners.length() / 3 / count;
    }

    int[] get(int face) {
        Objects.checkIndex(face, count);
        int first = firstTriangleOf(face);
        int[] vertices = new int[firstTriangleOf(face + 1) - first + 2];
        for (int i = 0; i < vertices.length; i++) {
            int corner = i < 2 ? 3 * first + i : 3 * (first + i - 2) + 2;
            vertices[i] = corners == null ? corner : corners.getInt(corner);
        }
        return vertices;
    }

    private int firstTriangleOf(int face) {
        if (owners == null) return face * perFace();
        int low = face;
        int high = owners.length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (owners.getInt(middle) < face) low = middle + 1;
            else high = middle;
        }
        return low;
    }

    private static int[] checked(int index, int[] face, int vertexCount) {
        if (face.length < 3)
            throw new IllegalArgumentException(
                    "Face " + index + " has " + face.length + " vertices. Pass 3 or more per face.");
        for (int vertex : face) {
            if (vertex < 0 || vertex >= vertexCount) {
                throw new IllegalArgumentException("Face " + index + " names vertex " + vertex + ", but there are "
                        + vertexCount + " vertices. Indices count from 0.");
            }
        }
        return face;
    }

    private static ChunkedArray packed(IntStream.Builder indices) {
        int[] all = indices.build().toArray();
        return ChunkedArray.generate(ElementType.U32, all.length, i -> all[i]);
    }
}
