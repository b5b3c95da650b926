package dev.plotwire.data.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.data.internal.IntList;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A model as its file lists it: each corner has separate indices of its position, uv and normal. Lists may end early.
 */
final class RawModel {
    static final int MOST_TRIANGLES = 100_000_000;
    static final int NONE = -1;
    /** For a vertex or a face that has no color, among others that do. */
    static final int UNCOLORED = 0xccccccff;

    final Source source;
    final PointBuffer positions = new PointBuffer(3);
    final PointBuffer normals = new PointBuffer(3);
    final PointBuffer uv = new PointBuffer(2);
    final IntList positionColors = new IntList();

    final IntList cornerPositions = new IntList();
    final IntList cornerUv = new IntList();
    final IntList cornerNormals = new IntList();

    final IntList faceEnds = new IntList();
    final IntList faceColors = new IntList();
    final IntList faceMaterials = new IntList();
    final List<Material> materials = new ArrayList<>();

    /** What the file holds that would change the picture, and is not read. */
    final Set<String> leftOut = new LinkedHashSet<>();

    /** Whether each three positions in a row make a triangle, with no corners listed. */
    boolean isSoup;

    RawModel(Source source) {
        this.source = source;
    }

    /** Packs channels from 0 to 1. */
    static int rgba(double red, double green, double blue, double alpha) {
        return channel(red) << 24 | channel(green) << 16 | channel(blue) << 8 | channel(alpha);
    }

    private static int channel(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }

    static Color color(int rgba) {
        return Color.rgb(rgba >>> 24, (rgba >> 16) & 0xff, (rgba >> 8) & 0xff).withAlpha((rgba & 0xff) / 255.0);
    }

    void colorLastPosition(int rgba) {
        positionColors.addAt(positions.size() - 1, rgba, UNCOLORED);
    }

    void corner(int position, int uvIndex, int normal) {
        if (uvIndex != NONE) cornerUv.addAt(cornerPositions.size(), uvIndex, NONE);
        if (normal != NONE) cornerNormals.addAt(cornerPositions.size(), normal, NONE);
        cornerPositions.add(position);
    }

    /** Ends a face of the corners since the last, of which there must be three or more. */
    void endFace(int material) throws FileFormatException {
        if (material != NONE) faceMaterials.addAt(faceEnds.size(), material, NONE);
        faceEnds.add(cornerPositions.size());
        checkTriangles(cornerPositions.size() - 2L * faceEnds.size());
    }

    void colorLastFace(int rgba) {
        faceColors.addAt(faceEnds.size() - 1, rgba, UNCOLORED);
    }

    int startOf(int face) {
        return face == 0 ? 0 : faceEnds.get(face - 1);
    }

    void checkTriangles(long count) throws FileFormatException {
        if (count > MOST_TRIANGLES)
            throw source.broken("the mesh has more than " + MOST_TRIANGLES + " triangles, which is the limit");
    }

    void warnOfLeftOut() {
        if (!leftOut.isEmpty()) source.warn("the model is drawn without " + String.join(", ", leftOut));
    }

    void warnOfSkipped(int count, String what) {
        if (count > 0) source.warn(what + " are left out: " + count);
    }
}
