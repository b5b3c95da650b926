package dev.plotwire.meshes;

import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.meshes.internal.MeshAccess;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.transforms.Transformation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable surface of faces, in 2D or 3D. A triangle with a vertex that is not finite is left out. The {@code with}
 * methods share all that they do not change, and only what differs is sent to viewers.
 */
public final class MeshData {
    /** No vertices and no faces. */
    public static final MeshData NONE = of(Points.NONE);

    static {
        MeshAccess.PARTS.install(MeshData::triangles);
    }

    /** What vertices may have besides their positions. */
    private record Extras(
            @Nullable Points normals,
            boolean normalsPerFace,
            @Nullable Points uv,
            @Nullable Coloring color) {}

    private final Points vertices;
    private final Faces faces;
    private final Extras extras;

    // Racing threads compute the same immutable value, so this needs no lock.
    private @Nullable Coordinates computedNormals;

    private MeshData(Points vertices, Faces faces, Extras extras) {
        this.vertices = vertices;
        this.faces = faces;
        this.extras = extras;
    }

    private MeshData(Points vertices, Faces faces) {
        this(vertices, faces, new Extras(null, false, null, null));
    }

    /** Makes a triangle of each three vertices in a row. Such triangles share nothing, so they are lit as facets. */
    public static MeshData of(Points vertices) {
        if (vertices.size() % 3 != 0) {
            throw new IllegalArgumentException("A mesh without faces needs 3 vertices per triangle, but there are "
                    + vertices.size() + ". Pass faces, or a multiple of 3.");
        }
        return new MeshData(vertices, new Faces(vertices.size() / 3, null, null));
    }

    /**
     * Makes a mesh of triangles, quads or other convex faces. Light blends smoothly across shared vertices.
     *
     * @param faces vertex indices, counted from 0, counter-clockwise as seen from outside
     */
    public static MeshData of(Points vertices, int[][] faces) {
        return generate(vertices, faces.length, face -> faces[face]);
    }

    /** Computes the vertex indices of each face, in order. */
    public static MeshData generate(Points vertices, int faceCount, IntFunction<int[]> faceAt) {
        return new MeshData(vertices, Faces.of(faceCount, faceAt, vertices.size()));
    }

    /** Joins vertices that are listed row by row into quads, with u from 0 to 1 along the rows and v across them. */
    public static MeshData grid(Points vertices, int columns) {
        int rows = Matrix.of(vertices.x(), columns).rows();
        MeshData mesh = generate(vertices, (columns - 1) * Math.max(0, rows - 1), face -> {
            int first = face + face / (columns - 1);
            return new int[] {first, first + 1, first + columns + 1, first + columns};
        });
        return mesh.withUv(Points.grid(fractions(columns), fractions(rows)));
    }

    /** Floats are enough for a place in a texture, and take half the room. */
    private static Column fractions(int count) {
        float[] values = new float[count];
        for (int i = 1; i < count; i++) values[i] = (float) i / (count - 1);
        return Column.of(values);
    }

    /** Joins meshes into one. It keeps normals, uv and plain colors, as far as all of them have those. */
    public static MeshData join(List<MeshData> meshes) {
        return Merging.of(meshes);
    }

    /** Returns the vertices. */
    public Points vertices() {
        return vertices;
    }

    /** Returns the number of faces. */
    public int faceCount() {
        return faces.count();
    }

    /** Returns the vertex indices of a face, as a new array. */
    public int[] face(int index) {
        return faces.get(index);
    }

    /** Returns the normals that were given per vertex. */
    public Optional<Points> normals() {
        return Optional.ofNullable(extras.normalsPerFace ? null : extras.normals);
    }

    /** Returns each vertex's place in a texture. */
    public Optional<Points> uv() {
        return Optional.ofNullable(extras.uv);
    }

    /** Returns the coloring that a plot of this mesh has by default. */
    public Optional<Coloring> color() {
        return Optional.ofNullable(extras.color);
    }

    /** Returns the same faces over as many other vertices. Given normals stay as they are. */
    public MeshData withVertices(Points moved) {
        return new MeshData(onePerVertex(moved, "positions"), faces, extras);
    }

    /** Returns a copy with a normal per vertex, in the place of computed ones. */
    public MeshData withNormals(Points normals) {
        return new MeshData(
                vertices, faces, new Extras(onePerVertex(normals, "normals"), false, extras.uv, extras.color));
    }

    /** Returns a copy with a normal per face, in the place of computed ones. */
    public MeshData withFaceNormals(Points normals) {
        return new MeshData(
                vertices,
                faces,
                new Extras(counted(normals, "normals", faceCount(), "faces"), true, extras.uv, extras.color));
    }

    /** Returns a copy with a place in a texture per vertex: (u, v), or (u, v, w) for a texture with layers. */
    public MeshData withUv(Points uv) {
        return redressed(new Extras(extras.normals, extras.normalsPerFace, onePerVertex(uv, "uv"), extras.color));
    }

    /** Returns a copy that brings its own coloring to a plot. */
    public MeshData withColor(Coloring color) {
        return redressed(new Extras(extras.normals, extras.normalsPerFace, extras.uv, color));
    }

    /** Returns a 3D copy with its vertices moved, and any given normals turned along. */
    public MeshData transformed(Transformation move) {
        Point scale = move.scale();
        Points normals = extras.normals == null
                ? null
                : extras.normals.in3d().map(normal -> {
                    Point turned = move.rotation().apply(normal);
                    return new Point(turned.x() / scale.x(), turned.y() / scale.y(), turned.z() / scale.z());
                });
        return new MeshData(
                vertices.in3d().map(move::apply),
                faces,
                new Extras(normals, extras.normalsPerFace, extras.uv, extras.color));
    }

    private MeshData redressed(Extras other) {
        var copy = new MeshData(vertices, faces, other);
        copy.computedNormals = computedNormals;
        return copy;
    }

    private Points onePerVertex(Points values, String nouns) {
        return counted(values, nouns, vertices.size(), "vertices");
    }

    private static Points counted(Points values, String nouns, int expected, String owners) {
        if (values.size() == expected) return values;
        throw new IllegalArgumentException("There are " + values.size() + " " + nouns + " for " + expected + " "
                + owners + ". Pass one for each.");
    }

    private MeshAccess.MeshParts triangles() {
        return withNormals -> new Triangles(
                GeometryAccess.COORDINATES.of(vertices),
                faces.corners(),
                faces.owners(),
                faces.perFace(),
                withNormals ? normalsToLight() : null,
                withNormals && extras.normalsPerFace,
                extras.uv == null ? null : GeometryAccess.COORDINATES.of(extras.uv));
    }

    private @Nullable Coordinates normalsToLight() {
        if (extras.normals != null) return GeometryAccess.COORDINATES.of(extras.normals);
        Coordinates known = computedNormals;
        ChunkedArray corners = faces.corners();
        if (known == null && corners != null) {
            known = VertexNormals.of(GeometryAccess.COORDINATES.of(vertices), corners);
            computedNormals = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeshData that
                && vertices.equals(that.vertices)
                && faces.equals(that.faces)
                && extras.equals(that.extras);
    }

    @Override
    public int hashCode() {
        return Objects.hash(vertices, faces);
    }

    @Override
    public String toString() {
        return "MeshData[" + vertices.size() + " vertices, " + faceCount() + " faces]";
    }
}
