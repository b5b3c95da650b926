package dev.plotwire.data.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.data.internal.IntList;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds meshes from a {@link RawModel}: one for the whole model, or one per material. */
final class MeshAssembler {
    /** Some welded vertices and faces, and the materials that they use. */
    private record Selection(List<Integer> materials, IntList vertices, IntList faces) {}

    private final RawModel raw;
    private final Points positions;
    /** Null for a point cloud, or for triangles that share no vertices. */
    private final @Nullable VertexWelder welder;

    MeshAssembler(RawModel raw) throws FileFormatException {
        this.raw = raw;
        positions = raw.positions.points();
        welder = raw.faceEnds.isEmpty() ? null : new VertexWelder(raw);
        // These join what they hold when first asked, which must not happen on two threads.
        raw.uv.points();
        raw.normals.points();
    }

    boolean isCloud() {
        return welder == null && !raw.isSoup;
    }

    Optional<Colors> vertexColors() {
        if (raw.positionColors.isEmpty()) return Optional.empty();
        return Optional.of(
                welder == null
                        ? Colors.generate(positions.size(), this::colorAt)
                        : Colors.generate(welder.positions.size(), v -> colorAt(welder.positions.get(v))));
    }

    MeshData whole() {
        if (welder == null) return unwelded();
        var all = new Selection(new ArrayList<>(), new IntList(), new IntList());
        for (int v = 0; v < welder.positions.size(); v++) all.vertices.add(v);
        for (int f = 0; f < welder.faceCount(); f++) all.faces.add(f);
        IntStream.range(0, all.vertices.size())
                .filter(welder::isUsed)
                .map(welder.materials::get)
                .distinct()
                .forEach(all.materials::add);
        return meshOf(welder, all, IntUnaryOperator.identity(), raw.cornerNormals.isEmpty() ? null : new Normals(raw));
    }

    List<Model.Part> parts(boolean addsNormals) {
        if (welder == null) return isCloud() ? List.of() : List.of(new Model.Part("", unwelded()));
        Map<Integer, Selection> byMaterial = new LinkedHashMap<>();
        IntFunction<Selection> selectionOf = vertex -> byMaterial.computeIfAbsent(
                welder.materials.get(vertex),
                material -> new Selection(List.of(material), new IntList(), new IntList()));
        for (int f = 0; f < welder.faceCount(); f++)
            selectionOf.apply(welder.face(f)[0]).faces.add(f);
        int[] renumbered = new int[welder.positions.size()];
        for (int v = 0; v < renumbered.length; v++) {
            if (!welder.isUsed(v)) continue;
            IntList vertices = selectionOf.apply(v).vertices;
            renumbered[v] = vertices.size();
            vertices.add(v);
        }
        var computed = new Normals(raw);
        Normals normals = !raw.cornerNormals.isEmpty() || (addsNormals && computed.suitTheShape()) ? computed : null;
        return byMaterial.values().stream()
                .map(part -> new Model.Part(
                        material(part.materials.get(0)).name(), meshOf(welder, part, v -> renumbered[v], normals)))
                .toList();
    }

    private MeshData unwelded() {
        if (raw.isSoup)
            return raw.faceColors.isEmpty()
                    ? MeshData.of(positions)
                    : MeshData.of(positions).withColor(Colors.generate(positions.size() / 3, this::colorOfFace));
        MeshData cloud = MeshData.of(positions, new int[0][]);
        if (raw.normals.size() == positions.size()) cloud = cloud.withNormals(raw.normals.points());
        if (raw.uv.size() == positions.size()) cloud = cloud.withUv(raw.uv.points());
        return vertexColors().map(cloud::withColor).orElse(cloud);
    }

    /** Takes normals for the vertices that the file gives none, or null for a mesh without any. */
    private MeshData meshOf(
            VertexWelder welded, Selection chosen, IntUnaryOperator renumber, @Nullable Normals fallback) {
        IntList vertices = chosen.vertices;
        // With as many vertices as faces, a plot would take the faces' colors for the vertices'.
        if (!raw.faceColors.isEmpty() && raw.positionColors.isEmpty() && vertices.size() == chosen.faces.size())
            vertices.add(vertices.get(0));
        IntUnaryOperator positionOf = i -> welded.positions.get(vertices.get(i));
        MeshData mesh = MeshData.generate(positions.pick(vertices.size(), positionOf), chosen.faces.size(), f -> {
            int[] face = welded.face(chosen.faces.get(f));
            Arrays.setAll(face, i -> renumber.applyAsInt(face[i]));
            return face;
        });
        if (fallback != null) {
            Points given = raw.normals.points();
            mesh = mesh.withNormals(Points.generate(vertices.size(), 3, i -> {
                int index = welded.normals.get(vertices.get(i));
                return index != RawModel.NONE && given.get(index).length() > 0
                        ? given.get(index)
                        : fallback.at(positionOf.applyAsInt(i));
            }));
        }
        if (IntStream.range(0, vertices.size()).anyMatch(i -> welded.uv.get(vertices.get(i)) != RawModel.NONE)) {
            Points given = raw.uv.points();
            Points uv = Points.generate(vertices.size(), 2, i -> {
                int index = welded.uv.get(vertices.get(i));
                return index == RawModel.NONE
                        ? new Point(0, 0)
                        : material(welded.materials.get(vertices.get(i))).placed(given.get(index));
            });
            mesh = mesh.withUv(uv);
            if (chosen.materials.stream().anyMatch(index -> material(index).texture() != null))
                return textured(mesh, uv, welded, chosen);
        }
        return plainColors(welded, chosen).map(mesh::withColor).orElse(mesh);
    }

    private MeshData textured(MeshData mesh, Points uv, VertexWelder welded, Selection chosen) {
        List<Material> used = chosen.materials.stream().map(this::material).toList();
        if (used.size() == 1)
            return mesh.withColor(Objects.requireNonNull(used.get(0).texture()).sampler());
        Map<Integer, Integer> layers = new HashMap<>();
        chosen.materials.forEach(index -> layers.put(index, layers.size()));
        Column w = Column.generate(
                uv.size(),
                i -> (layers.getOrDefault(welded.materials.get(chosen.vertices.get(i)), 0) + 0.5) / used.size());
        return mesh.withUv(Points.of(uv.x(), uv.y(), w)).withColor(Material.layered(used));
    }

    private Optional<Coloring> plainColors(VertexWelder welded, Selection chosen) {
        IntList vertices = chosen.vertices;
        if (!raw.positionColors.isEmpty())
            return Optional.of(Colors.generate(vertices.size(), i -> colorAt(welded.positions.get(vertices.get(i)))));
        if (!raw.faceColors.isEmpty())
            return Optional.of(
                    Colors.generate(chosen.faces.size(), f -> colorOfFace(welded.origins.get(chosen.faces.get(f)))));
        if (chosen.materials.stream().allMatch(index -> material(index).color() == null)) return Optional.empty();
        if (chosen.materials.size() == 1)
            return Optional.of(material(chosen.materials.get(0)).colorOrGray());
        return Optional.of(Colors.generate(
                vertices.size(),
                i -> material(welded.materials.get(vertices.get(i))).colorOrGray()));
    }

    private Material material(int index) {
        return index < 0 ? Material.NONE : raw.materials.get(index);
    }

    private Color colorAt(int position) {
        return RawModel.color(raw.positionColors.get(position, RawModel.UNCOLORED));
    }

    private Color colorOfFace(int face) {
        return RawModel.color(raw.faceColors.get(face, RawModel.UNCOLORED));
    }
}
