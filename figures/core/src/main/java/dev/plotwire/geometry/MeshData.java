package dev.plotwire.geometry;

import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Primitive;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable surface of triangles, in 2D or 3D. A triangle with a vertex that is not finite is left out. */
public final class MeshData {
    static {
        Hatch.MESH.install(MeshData.class, MeshData::triangles);
    }

    private final Points vertices;
    private final @Nullable ChunkedArray corners;
    // Racing threads compute the same immutable value, so this needs no lock.
    private Primitive.@Nullable Triangles triangles;

    private MeshData(Points vertices, @Nullable ChunkedArray corners) {
        this.vertices = vertices;
        this.corners = corners;
    }

    /** Makes a triangle of each three vertices in a row. Such triangles share nothing, so they are lit as facets. */
    public static MeshData of(Points vertices) {
        if (vertices.size() % 3 != 0) {
            throw new IllegalArgumentException("A mesh without faces needs 3 vertices per triangle, but there are "
                    + vertices.size() + ". Pass faces, or a multiple of 3.");
        }
        return new MeshData(vertices, null);
    }

    /**
     * Makes a triangle of each face. Light blends smoothly across shared vertices.
     *
     * @param faces three vertex indices each, counted from 0
     */
    public static MeshData of(Points vertices, int[][] faces) {
        for (int f = 0; f < faces.length; f++) {
            if (faces[f].length != 3) {
                throw new IllegalArgumentException(
                        "Face " + f + " has " + faces[f].length + " vertices. Pass 3 per face.");
            }
            for (int vertex : faces[f]) {
                if (vertex < 0 || vertex >= vertices.size()) {
                    throw new IllegalArgumentException("Face " + f + " names vertex " + vertex + ", but there are "
                            + vertices.size() + " vertices. Indices count from 0.");
                }
            }
        }
        return new MeshData(
                vertices, ChunkedArray.generate(ElementType.U32, 3 * faces.length, i -> faces[i / 3][i % 3]));
    }

    /** Returns the vertices. */
    public Points vertices() {
        return vertices;
    }

    /** Returns the number of faces. */
    public int faceCount() {
        return (corners == null ? vertices.size() : corners.length()) / 3;
    }

    /** Returns the vertex indices of a face, as a new array. */
    public int[] face(int index) {
        Objects.checkIndex(index, faceCount());
        return IntStream.range(3 * index, 3 * index + 3)
                .map(i -> corners == null ? i : corners.getInt(i))
                .toArray();
    }

    private Primitive.Triangles triangles() {
        Primitive.Triangles known = triangles;
        if (known == null) {
            var positions = new Coordinates(
                    vertices.x().values, vertices.y().values, vertices.dimensions() == 3 ? vertices.z().values : null);
            known = new Primitive.Triangles(
                    positions, corners, corners == null ? null : VertexNormals.of(positions, corners));
            triangles = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeshData that
                && vertices.equals(that.vertices)
                && Objects.equals(corners, that.corners);
    }

    @Override
    public int hashCode() {
        return Objects.hash(vertices, corners);
    }

    @Override
    public String toString() {
        return "MeshData[" + vertices.size() + " vertices, " + faceCount() + " faces]";
    }
}
