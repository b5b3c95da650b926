package dev.plotwire.export.internal.saving;

import dev.plotwire.export.internal.saving.Subsampling.Subset;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive.MeshNode;
import dev.plotwire.protocol.scene.Triangles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simplifies a mesh by vertex clustering: all vertices in one cell of a grid are merged into the first. */
final class Clustering {
    private Clustering() {}

    static Subset<MeshNode> of(MeshNode mesh, int mostTriangles) {
        for (double cells = Math.sqrt(mostTriangles); ; ) {
            Subset<MeshNode> coarse = clustered(mesh, (int) cells);
            if (coarse.kept().length <= mostTriangles) return coarse;
            cells *= Math.min(0.9, Math.sqrt((double) mostTriangles / coarse.kept().length));
        }
    }

    private static Subset<MeshNode> clustered(MeshNode mesh, int cells) {
        Triangles fine = mesh.triangles();
        List<ChunkedArray> arrays = fine.vertices().arrays();
        Map<Long, Integer> byCell = new HashMap<>();
        IntStream.Builder standing = IntStream.builder();
        int[] merged = IntStream.range(0, fine.vertices().size())
                .map(vertex -> {
                    long cell = 0;
                    for (ChunkedArray values : arrays) {
                        Extent extent = values.extent();
                        double along = cells * (values.get(vertex) - extent.min()) / (extent.max() - extent.min());
                        cell = cell << 21 | (long) along;
                    }
                    return byCell.computeIfAbsent(fine.vertices().get(vertex).isFinite() ? cell : -1, fresh -> {
                        standing.add(vertex);
                        return byCell.size();
                    });
                })
                .toArray();
        IntUnaryOperator at = corner -> merged[fine.vertexAt(corner)];
        // Of triangles that have come to lie on each other, the first stays.
        Set<List<Integer>> taken = new HashSet<>();
        int[] triangles = IntStream.range(0, fine.count())
                .filter(i -> {
                    int a = at.applyAsInt(3 * i);
                    int b = at.applyAsInt(3 * i + 1);
                    int c = at.applyAsInt(3 * i + 2);
                    return a != b
                            && b != c
                            && a != c
                            && taken.add(Stream.of(a, b, c).sorted().toList());
                })
                .toArray();
        int[] vertices = standing.build().toArray();
        int[] faces = IntStream.of(triangles).map(fine::faceOf).toArray();
        int faceCount = IntStream.range(0, fine.count()).map(fine::faceOf).max().orElse(-1) + 1;
        Coordinates normals = fine.normals() == null || fine.normalsPerFace()
                ? null
                : fine.normals().select(vertices);
        Coordinates uv = fine.uv() == null ? null : fine.uv().select(vertices);
        ChunkedArray corners = ChunkedArray.generate(
                ElementType.U32, 3 * triangles.length, i -> at.applyAsInt(3 * triangles[i / 3] + i % 3));
        Paint paint = mesh.paintedPerFace()
                ? SceneBudget.picked(mesh.paint(), faceCount, faces)
                : SceneBudget.picked(mesh.paint(), merged.length, vertices);
        var coarse = new Triangles(fine.vertices().select(vertices), corners, null, 1, normals, false, uv);
        return new Subset<>(new MeshNode(coarse, paint, mesh.paintedPerFace(), mesh.finish()), triangles);
    }
}
