package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a triangle mesh.
 *
 * @param corners three vertex indices per triangle; absent, each three vertices in a row make one
 * @param faces the face that each triangle is part of; absent, each {@code perFace} in a row make one
 * @param normals one per vertex or per face; absent, triangles are lit as flat facets
 * @param uv a place in a texture per vertex, with v = 0 at the texture's bottom
 */
public record Triangles(
        Coordinates vertices,
        @Nullable ChunkedArray corners,
        @Nullable ChunkedArray faces,
        int perFace,
        @Nullable Coordinates normals,
        boolean normalsPerFace,
        @Nullable Coordinates uv) {
    public static Triangles inARow(Coordinates vertices) {
        return new Triangles(vertices, null, null, 1, null, false, null);
    }

    public int count() {
        return (corners == null ? vertices.size() : corners.length()) / 3;
    }

    /** Returns the vertex at a corner; a triangle has three corners in a row. */
    public int vertexAt(int corner) {
        return corners == null ? corner : corners.getInt(corner);
    }

    public int faceOf(int triangle) {
        return faces == null ? triangle / perFace : faces.getInt(triangle);
    }

    public Triangles with(Coordinates moved, @Nullable Coordinates otherUv) {
        return new Triangles(moved, corners, faces, perFace, normals, normalsPerFace, otherUv);
    }
}
