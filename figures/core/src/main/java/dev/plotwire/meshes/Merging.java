package dev.plotwire.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Points;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Joins meshes. */
final class Merging {
    private Merging() {}

    static MeshData of(List<MeshData> meshes) {
        List<int[]> faces = new ArrayList<>();
        int earlier = 0;
        for (MeshData mesh : meshes) {
            int offset = earlier;
            for (int f = 0; f < mesh.faceCount(); f++)
                faces.add(IntStream.of(mesh.face(f))
                        .map(vertex -> vertex + offset)
                        .toArray());
            earlier += mesh.vertices().size();
        }
        MeshData merged = MeshData.generate(
                Points.join(meshes.stream().map(MeshData::vertices).toList()), faces.size(), faces::get);
        merged = ofAll(meshes, MeshData::normals)
                .map(Points::join)
                .map(merged::withNormals)
                .orElse(merged);
        merged = ofAll(meshes, MeshData::uv)
                .map(Points::join)
                .map(merged::withUv)
                .orElse(merged);
        return ofAll(meshes, Merging::vertexColors)
                .map(lists -> Colors.of(lists.stream().flatMap(List::stream).toList()))
                .map(merged::withColor)
                .orElse(merged);
    }

    private static <T> Optional<List<T>> ofAll(List<MeshData> meshes, Function<MeshData, Optional<T>> part) {
        List<T> found =
                meshes.stream().flatMap(mesh -> part.apply(mesh).stream()).toList();
        return found.size() == meshes.size() && !found.isEmpty() ? Optional.of(found) : Optional.empty();
    }

    private static Optional<List<Color>> vertexColors(MeshData mesh) {
        int count = mesh.vertices().size();
        Coloring coloring = mesh.color().orElse(null);
        if (coloring instanceof Color one) return Optional.of(Collections.nCopies(count, one));
        if (coloring instanceof Colors each && each.size() == count)
            return Optional.of(IntStream.range(0, count).mapToObj(each::get).toList());
        return Optional.empty();
    }
}
