package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.geometry.Points;
import java.util.Arrays;

/** Makes one vertex per combination of position, uv, normal and material, and triangulates concave faces. */
final class VertexWelder {
    /** The tip of a cone may have thousands of normals. Past this many, a vertex is repeated rather than looked for. */
    private static final int LONGEST_SEARCH = 16;

    private static final int UNUSED = -2;

    /** For each vertex, indices into the raw model. The first vertices are its positions, in order. */
    final IntList positions = new IntList();

    final IntList uv = new IntList();
    final IntList normals = new IntList();
    final IntList materials = new IntList();

    /** The convex faces: their vertices, where each ends, and which face of the raw model it is part of. */
    private final IntList corners = new IntList();

    private final IntList ends = new IntList();
    final IntList origins = new IntList();

    private final IntList nextAlike = new IntList();

    VertexWelder(RawModel raw) throws FileFormatException {
        Points points = raw.positions.points();
        boolean uvByPosition = raw.uv.size() == points.size();
        boolean normalsByPosition = raw.normals.size() == points.size();
        for (int p = 0; p < points.size(); p++)
            addVertex(
                    p, uvByPosition ? p : RawModel.NONE, normalsByPosition ? p : RawModel.NONE, UNUSED, RawModel.NONE);
        var triangulator = new EarClipping();
        var vertices = new IntList();
        for (int face = 0; face < raw.faceEnds.size(); face++) {
            vertices.clear();
            triangulator.clear();
            for (int corner = raw.startOf(face); corner < raw.faceEnds.get(face); corner++) {
                int position = raw.cornerPositions.get(corner);
                vertices.add(vertexFor(
                        position,
                        raw.cornerUv.get(corner, RawModel.NONE),
                        raw.cornerNormals.get(corner, RawModel.NONE),
                        raw.faceMaterials.get(face, RawModel.NONE)));
            }
            if (vertices.size() > 3)
                for (int i = 0; i < vertices.size(); i++) triangulator.add(points.get(positions.get(vertices.get(i))));
            if (vertices.size() == 3 || triangulator.isConvex()) {
                for (int i = 0; i < vertices.size(); i++) corners.add(vertices.get(i));
                endFace(face);
            } else if (vertices.size() > EarClipping.MOST_CORNERS) {
                throw raw.source.broken("face " + (face + 1) + " is concave and has " + vertices.size()
                        + " corners; the limit is " + EarClipping.MOST_CORNERS);
            } else {
                IntList triangles = triangulator.triangles();
                for (int i = 0; i < triangles.size(); i++) {
                    corners.add(vertices.get(triangles.get(i)));
                    if (i % 3 == 2) endFace(face);
                }
            }
        }
    }

    int faceCount() {
        return ends.size();
    }

    int[] face(int index) {
        int start = index == 0 ? 0 : ends.get(index - 1);
        int[] vertices = new int[ends.get(index) - start];
        Arrays.setAll(vertices, i -> corners.get(start + i));
        return vertices;
    }

    boolean isUsed(int vertex) {
        return materials.get(vertex) != UNUSED;
    }

    private void endFace(int origin) {
        ends.add(corners.size());
        origins.add(origin);
    }

    private int vertexFor(int position, int uvIndex, int normal, int material) {
        if (!isUsed(position)) {
            uv.set(position, uvIndex);
            normals.set(position, normal);
            materials.set(position, material);
            return position;
        }
        int vertex = position;
        for (int tried = 0;
                vertex != RawModel.NONE && tried < LONGEST_SEARCH;
                tried++, vertex = nextAlike.get(vertex)) {
            if (uv.get(vertex) == uvIndex && normals.get(vertex) == normal && materials.get(vertex) == material)
                return vertex;
        }
        addVertex(position, uvIndex, normal, material, nextAlike.get(position));
        nextAlike.set(position, positions.size() - 1);
        return positions.size() - 1;
    }

    private void addVertex(int position, int uvIndex, int normal, int material, int next) {
        positions.add(position);
        uv.add(uvIndex);
        normals.add(normal);
        materials.add(material);
        nextAlike.add(next);
    }
}
