package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.marks.ElementColors;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Vec3;
import java.util.Objects;

/** Interpolates a volume's samples trilinearly, as positions in its colormap. */
final class VoxelGrid {
    private final int[] size;
    private final float[] positions;

    VoxelGrid(ChunkedArray values, ElementColors colors) {
        Texture texture = Objects.requireNonNull(colors.paint.texture());
        size = new int[] {texture.columns(), texture.rows(), texture.layers()};

        positions = new float[values.length()];
        for (int i = 0; i < positions.length; i++)
            positions[i] =
                    Double.isFinite(values.get(i)) ? (float) colors.rawAt(i).red() : Float.NaN;
    }

    int longestSide() {
        return Math.max(size[0], Math.max(size[1], size[2]));
    }

    /** Returns the value at a point of the unit cube, or NaN where missing samples outweigh the others. */
    double at(double x, double y, double z) {
        double column = Math.max(0, Math.min(1, x)) * (size[0] - 1);
        double row = Math.max(0, Math.min(1, y)) * (size[1] - 1);
        double layer = Math.max(0, Math.min(1, z)) * (size[2] - 1);
        int first = (((int) layer) * size[1] + (int) row) * size[0] + (int) column;
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 8; corner++) {
            double weight = share(column, corner & 1) * share(row, corner & 2) * share(layer, corner & 4);
            if (weight == 0) continue;
            float position =
                    positions[first + (corner & 1) + size[0] * (((corner >> 1) & 1) + size[1] * (corner >> 2))];
            if (Float.isNaN(position)) continue;
            sum += weight * position;
            weights += weight;
        }
        return weights >= 0.5 ? sum / weights : Double.NaN;
    }

    Vec3 slopeAt(Vec3 place) {
        return Vec3.of(d -> {
            Vec3 ahead = place.with(d, place.get(d) + 1.0 / size[d]);
            Vec3 behind = place.with(d, place.get(d) - 1.0 / size[d]);
            double rise = at(ahead.x(), ahead.y(), ahead.z()) - at(behind.x(), behind.y(), behind.z());
            return Double.isNaN(rise) ? 0 : rise * size[d];
        });
    }

    private static double share(double place, int isUpper) {
        double beyond = place - (int) place;
        return isUpper == 0 ? 1 - beyond : beyond;
    }
}
