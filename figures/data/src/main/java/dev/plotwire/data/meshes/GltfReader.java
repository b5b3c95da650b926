package dev.plotwire.data.meshes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the default scene of a glTF file at rest, with its nodes' transforms applied. */
final class GltfReader {
    private static final int POINTS = 0;
    private static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;

    /** A node or a primitive, and the way from its coordinates to the scene's. */
    private record Placed(JsonNode json, Matrix4d world) {
        int mode() {
            return json.path("mode").asInt(TRIANGLES);
        }

        JsonNode attribute(String name) {
            return json.path("attributes").path(name);
        }
    }

    private final GltfAsset asset;
    private final Draft draft;
    private final GltfMaterials materials;

    GltfReader(Source source, Draft draft) throws IOException {
        asset = new GltfAsset(source);
        this.draft = draft;
        materials = new GltfMaterials(asset, draft);
    }

    void read() throws IOException {
        List<Placed> all = primitives();
        List<Placed> surfaces = all.stream()
                .filter(primitive -> primitive.mode() >= TRIANGLES && primitive.mode() <= FAN)
                .toList();
        List<Placed> shown = surfaces.isEmpty()
                ? all.stream().filter(primitive -> primitive.mode() == POINTS).toList()
                : surfaces;
        draft.warnOfSkipped(all.size() - shown.size(), "primitives of lines or points");
        // Many nodes may place one mesh, so a small file can ask for a lot.
        long corners = 0;
        for (Placed primitive : shown) {
            corners += Math.max(
                    new GltfAccessor(asset, primitive.attribute("POSITION"), 3).count,
                    primitive.json.has("indices")
                            ? new GltfAccessor(asset, primitive.json.path("indices"), 1).count
                            : 0);
            draft.checkTriangles(corners / 3);
        }
        boolean hasColors = shown.stream()
                .anyMatch(primitive -> !primitive.attribute("COLOR_0").isMissingNode());
        for (Placed primitive : shown) add(primitive, hasColors);
    }

    private List<Placed> primitives() throws FileFormatException {
        List<Placed> found = new ArrayList<>();
        JsonNode scene = asset.json.has("scene")
                ? asset.get("scenes", asset.json.path("scene"))
                : asset.json.path("scenes").path(0);
        if (!asset.json.has("nodes"))
            for (JsonNode mesh : asset.json.path("meshes")) place(mesh, new Matrix4d(), found);
        Deque<Placed> waiting = new ArrayDeque<>();
        for (JsonNode root : scene.isObject() ? scene.path("nodes") : parentless())
            waiting.add(new Placed(root, new Matrix4d()));
        Set<JsonNode> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            Placed next = waiting.remove();
            JsonNode node = asset.get("nodes", next.json);
            if (!seen.add(next.json))
                throw asset.source.broken("node " + next.json + " has two parents, or lies within itself");
            Matrix4d world = new Matrix4d(next.world).mul(transformOf(node));
            if (node.has("mesh")) place(asset.get("meshes", node.path("mesh")), world, found);
            for (JsonNode child : node.path("children")) waiting.add(new Placed(child, world));
        }
        return found;
    }

    private List<JsonNode> parentless() {
        Set<Integer> children = new HashSet<>();
        asset.json.path("nodes").forEach(node -> node.path("children").forEach(child -> children.add(child.asInt())));
        return IntStream.range(0, asset.json.path("nodes").size())
                .filter(index -> !children.contains(index))
                .<JsonNode>mapToObj(IntNode::valueOf)
                .toList();
    }

    private static void place(JsonNode mesh, Matrix4d world, List<Placed> found) {
        for (JsonNode primitive : mesh.path("primitives"))
            if (primitive.path("attributes").has("POSITION")) found.add(new Placed(primitive, world));
    }

    private static Matrix4d transformOf(JsonNode node) {
        if (node.has("matrix"))
            return new Matrix4d().set(numbers(node.path("matrix"), new Matrix4d().get(new double[16])));
        double[] turn = numbers(node.path("rotation"), 0, 0, 0, 1);
        return new Matrix4d()
                .translate(new Vector3d(numbers(node.path("translation"), 0, 0, 0)))
                .rotate(new Quaterniond(turn[0], turn[1], turn[2], turn[3]).normalize())
                .scale(new Vector3d(numbers(node.path("scale"), 1, 1, 1)));
    }

    private static double[] numbers(JsonNode list, double... defaults) {
        return IntStream.range(0, defaults.length)
                .mapToDouble(i -> list.path(i).asDouble(defaults[i]))
                .toArray();
    }

    private void add(Placed primitive, boolean hasColors) throws IOException {
        GltfMaterials.Use material = materials.use(primitive.json.path("material"));
        var positions = new GltfAccessor(asset, primitive.attribute("POSITION"), 3);
        GltfAccessor normals = optional(primitive, "NORMAL", 3, positions.count);
        GltfAccessor uv = optional(primitive, material.uvAttribute(), 2, positions.count);
        GltfAccessor colors = optional(primitive, "COLOR_0", 3, positions.count);
        Matrix3d turn = primitive.world.normal(new Matrix3d());
        var point = new Vector3d();
        var place = new Vector2d();
        for (int i = 0; i < positions.count; i++) {
            primitive.world.transformPosition(point.set(positions.get(i, 0), positions.get(i, 1), positions.get(i, 2)));
            draft.positions.add(point.x, point.y, point.z);
            if (normals != null) {
                turn.transform(point.set(normals.get(i, 0), normals.get(i, 1), normals.get(i, 2)))
                        .normalize();
                draft.normals.add((float) point.x, (float) point.y, (float) point.z);
            }
            if (uv != null) {
                material.uvTransform().transformPosition(place.set(uv.get(i, 0), uv.get(i, 1)));
                // glTF's v runs downwards.
                draft.uv.add((float) place.x, (float) (1 - place.y), 0);
            }
            if (colors != null)
                draft.colorLastPosition(material.rgba(
                        colors.share(i, 0),
                        colors.share(i, 1),
                        colors.share(i, 2),
                        colors.components > 3 ? colors.share(i, 3) : 1));
            else if (hasColors) draft.colorLastPosition(material.rgba(1, 1, 1, 1));
        }
        if (primitive.mode() != POINTS)
            addFaces(primitive, positions.count, uv != null, normals != null, material.index());
    }

    private void addFaces(Placed primitive, int vertices, boolean hasUv, boolean hasNormals, int material)
            throws IOException {
        GltfAccessor indices =
                primitive.json.has("indices") ? new GltfAccessor(asset, primitive.json.path("indices"), 1) : null;
        int count = indices == null ? vertices : indices.count;
        int mode = primitive.mode();
        boolean isMirrored = primitive.world.determinant3x3() < 0;
        for (int first = 0; first + 2 < count; first += mode == TRIANGLES ? 3 : 1) {
            boolean isReversed = isMirrored != (mode == STRIP && first % 2 == 1);
            for (int corner = 0; corner < 3; corner++) {
                int at = corner == 0 ? (mode == FAN ? 0 : first) : first + (isReversed ? 3 - corner : corner);
                double vertex = indices == null ? at : indices.get(at, 0);
                if (!(vertex >= 0 && vertex < vertices))
                    throw asset.source.broken("accessor " + primitive.json.path("indices") + " names vertex "
                            + (long) vertex + ", but there are " + vertices + ", counted from 0");
                int back = vertices - (int) vertex;
                draft.corner(
                        draft.positions.size() - back,
                        hasUv ? draft.uv.size() - back : Draft.NONE,
                        hasNormals ? draft.normals.size() - back : Draft.NONE);
            }
            draft.endFace(material);
        }
    }

    private @Nullable GltfAccessor optional(Placed primitive, String name, int components, int vertices)
            throws IOException {
        if (primitive.attribute(name).isMissingNode()) return null;
        var accessor = new GltfAccessor(asset, primitive.attribute(name), components);
        if (accessor.count < vertices)
            throw asset.source.broken("accessor " + primitive.attribute(name) + " has " + accessor.count
                    + " elements for " + vertices + " vertices");
        return accessor;
    }
}
