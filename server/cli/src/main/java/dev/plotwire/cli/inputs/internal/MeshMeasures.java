package dev.plotwire.cli.inputs.internal;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures meshes. What is not finite does not count. */
public record MeshMeasures(List<MeshData> meshes) {
    static DoubleSummaryStatistics finite(Stream<Column> columns) {
        return columns.flatMapToDouble(
                        column -> IntStream.range(0, column.size()).mapToDouble(column::get))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** Returns those of x, y and z. */
    public List<DoubleSummaryStatistics> ranges() {
        return Stream.<Function<Points, Column>>of(Points::x, Points::y, Points::z)
                .map(side -> finite(meshes.stream().map(MeshData::vertices).map(side)))
                .toList();
    }

    long triangles() {
        return meshes.stream()
                .mapToLong(mesh -> IntStream.range(0, mesh.faceCount())
                        .mapToLong(face -> mesh.face(face).length - 2)
                        .sum())
                .sum();
    }

    /** Adds up the triangles that pass a test of their first corner and their unit normal. */
    public double area(BiPredicate<Point, Point> counts) {
        double area = 0;
        for (MeshData mesh : meshes) {
            for (int f = 0; f < mesh.faceCount(); f++) {
                int[] face = mesh.face(f);
                Point first = mesh.vertices().get(face[0]);
                for (int i = 2; i < face.length; i++) {
                    Point normal = mesh.vertices()
                            .get(face[i - 1])
                            .minus(first)
                            .cross(mesh.vertices().get(face[i]).minus(first));
                    double twice = normal.length();
                    if (Double.isFinite(twice) && counts.test(first, normal.times(1 / twice))) area += twice / 2;
                }
            }
        }
        return area;
    }
}
