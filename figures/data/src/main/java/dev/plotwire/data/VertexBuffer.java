package dev.plotwire.data;

import dev.plotwire.files.FileFormatException;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import java.nio.file.Path;
import java.util.Arrays;

/** Collects the vertices of unconnected triangles. They are kept as floats, unless that would lose digits. */
final class VertexBuffer {
    static final int MOST = 300_000_000;

    private final Path file;
    private final double[][] coordinates;
    private int size;
    private boolean fitsFloats = true;

    VertexBuffer(Path file, int capacity) {
        this.file = file;
        this.coordinates = new double[3][capacity];
    }

    static FileFormatException tooLarge(Path file) {
        return new FileFormatException(file, "the mesh has more than " + MOST / 3 + " triangles, which is the limit");
    }

    void add(double x, double y, double z) throws FileFormatException {
        if (size == MOST) throw tooLarge(file);
        if (size == coordinates[0].length) Arrays.setAll(coordinates, d -> Arrays.copyOf(coordinates[d], 2 * size + 3));
        coordinates[0][size] = x;
        coordinates[1][size] = y;
        coordinates[2][size++] = z;
        fitsFloats &= (float) x == x && (float) y == y && (float) z == z;
    }

    MeshData toMesh() {
        return MeshData.of(Points.of(column(coordinates[0]), column(coordinates[1]), column(coordinates[2])));
    }

    private Column column(double[] values) {
        if (!fitsFloats) return Column.generate(size, i -> values[i]);
        float[] floats = new float[size];
        for (int i = 0; i < size; i++) floats[i] = (float) values[i];
        return Column.of(floats);
    }
}
