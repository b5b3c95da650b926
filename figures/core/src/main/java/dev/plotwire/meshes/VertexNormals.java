package dev.plotwire.meshes;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Normals for smooth lighting: each vertex sums the cross products of its faces, so larger faces weigh more. */
final class VertexNormals {
    private VertexNormals() {}

    /** Returns nothing for a 2D mesh, which is flat anyway. */
    static @Nullable Coordinates of(Coordinates vertices, ChunkedArray corners) {
        if (vertices.z() == null) return null;
        List<ChunkedArray> positions = vertices.arrays();
        double[][] sums = new double[3][vertices.size()];
        double[] u = new double[3];
        double[] v = new double[3];
        for (int i = 0; i < corners.length(); i += 3) {
            int a = corners.getInt(i);
            int b = corners.getInt(i + 1);
            int c = corners.getInt(i + 2);
            for (int d = 0; d < 3; d++) {
                ChunkedArray position = positions.get(d);
                u[d] = position.get(b) - position.get(a);
                v[d] = position.get(c) - position.get(a);
            }
            if (!Double.isFinite(u[0] + u[1] + u[2] + v[0] + v[1] + v[2])) continue;
            for (int d = 0; d < 3; d++) {
                double cross = u[(d + 1) % 3] * v[(d + 2) % 3] - u[(d + 2) % 3] * v[(d + 1) % 3];
                sums[d][a] += cross;
                sums[d][b] += cross;
                sums[d][c] += cross;
            }
        }
        return new Coordinates(unit(sums, 0), unit(sums, 1), unit(sums, 2));
    }

    private static ChunkedArray unit(double[][] sums, int d) {
        return ChunkedArray.generate(ElementType.F32, sums[d].length, i -> {
            double length = Math.sqrt(sums[0][i] * sums[0][i] + sums[1][i] * sums[1][i] + sums[2][i] * sums[2][i]);
            return length > 0 ? sums[d][i] / length : 0;
        });
    }
}
