package dev.plotwire.data.meshes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Walks the nodes of a glTF file's default scene, and lists its primitives with their transforms. */
final class GltfScene {
    /** Each one costs memory even if it has no triangle. */
    private static final int MOST_PRIMITIVES = 1_000_000;

    private static final int TRIANGLES = 4;

    /**
     * A primitive in the scene.
     *
     * @param world takes its coordinates to the scene's, unless it has joints
     * @param weights of its morph targets
     * @param joints each takes the vertices that it holds to the scene's coordinates
     */
    record Placed(JsonNode json, Matrix4d world, JsonNode weights, List<Matrix4d> joints) {
        int mode() {
            return json.path("mode").asInt(TRIANGLES);
        }

        JsonNode attribute(String name) {
            return json.path("attributes").path(name);
        }
    }

    private final GltfAsset asset;
    /** By a node's index, the transform from its coordinates to the scene's. */
    private final Map<JsonNode, Matrix4d> worlds = new LinkedHashMap<>();

    private final List<Placed> found = new ArrayList<>();

    private GltfScene(GltfAsset asset) {
        this.asset = asset;
    }

    static List<Placed> primitivesOf(GltfAsset asset) throws IOException {
        var scene = new GltfScene(asset);
        if (!asset.json.has("nodes"))
            for (JsonNode mesh : asset.json.path("meshes"))
                scene.place(mesh, MissingNode.getInstance(), new Matrix4d(), List.of());
        scene.findWorlds();
        for (Map.Entry<JsonNode, Matrix4d> each : scene.worlds.entrySet()) {
            JsonNode node = asset.get("nodes", each.getKey());
            if (!node.has("mesh")) continue;
            List<Matrix4d> joints =
                    node.has("skin") ? scene.jointsOf(asset.get("skins", node.path("skin"))) : List.of();
            for (Matrix4d instance : scene.instancesOf(node))
                scene.place(asset.get("meshes", node.path("mesh")), node, instance.mulLocal(each.getValue()), joints);
        }
        return scene.found;
    }

    private void findWorlds() throws FileFormatException {
        JsonNode scene = asset.json.has("scene")
                ? asset.get("scenes", asset.json.path("scene"))
                : asset.json.path("scenes").path(0);
        Deque<Map.Entry<JsonNode, Matrix4d>> waiting = new ArrayDeque<>();
        for (JsonNode root : scene.isObject() ? scene.path("nodes") : parentless())
            waiting.add(Map.entry(root, new Matrix4d()));
        while (!waiting.isEmpty()) {
            Map.Entry<JsonNode, Matrix4d> next = waiting.remove();
            JsonNode node = asset.get("nodes", next.getKey());
            Matrix4d world = new Matrix4d(next.getValue()).mul(transformOf(node));
            if (worlds.put(next.getKey(), world) != null)
                throw asset.source.broken("node " + next.getKey() + " has two parents, or lies within itself");
            for (JsonNode child : node.path("children")) waiting.add(Map.entry(child, world));
        }
    }

    private List<JsonNode> parentless() {
        Set<Integer> children = new HashSet<>();
        asset.json.path("nodes").forEach(node -> node.path("children").forEach(child -> children.add(child.asInt())));
        return IntStream.range(0, asset.json.path("nodes").size())
                .filter(index -> !children.contains(index))
                .<JsonNode>mapToObj(IntNode::valueOf)
                .toList();
    }

    private List<Matrix4d> jointsOf(JsonNode skin) throws IOException {
        GltfAccessor inverses = GltfAccessor.optional(
                asset, skin.path("inverseBindMatrices"), 16, skin.path("joints").size());
        List<Matrix4d> joints = new ArrayList<>();
        for (JsonNode index : skin.path("joints")) {
            var joint = new Matrix4d(worlds.getOrDefault(index, transformOf(asset.get("nodes", index))));
            joints.add(inverses == null ? joint : joint.mul(new Matrix4d().set(inverses.element(joints.size()))));
        }
        return joints;
    }

    private List<Matrix4d> instancesOf(JsonNode node) throws IOException {
        JsonNode given = node.path("extensions").path("EXT_mesh_gpu_instancing").path("attributes");
        int count =
                given.isEmpty() ? 1 : new GltfAccessor(asset, given.iterator().next(), 1).count;
        checkCount(count);
        GltfAccessor shifts = GltfAccessor.optional(asset, given.path("TRANSLATION"), 3, count);
        GltfAccessor turns = GltfAccessor.optional(asset, given.path("ROTATION"), 4, count);
        GltfAccessor scales = GltfAccessor.optional(asset, given.path("SCALE"), 3, count);
        return IntStream.range(0, count)
                .mapToObj(i -> composed(
                        shifts == null ? new double[3] : shifts.element(i),
                        turns == null ? new double[] {0, 0, 0, 1} : turns.element(i),
                        scales == null ? new double[] {1, 1, 1} : scales.element(i)))
                .toList();
    }

    private void place(JsonNode mesh, JsonNode node, Matrix4d world, List<Matrix4d> joints) throws FileFormatException {
        JsonNode weights = (node.has("weights") ? node : mesh).path("weights");
        for (JsonNode primitive : mesh.path("primitives"))
            if (primitive.path("attributes").has("POSITION")) found.add(new Placed(primitive, world, weights, joints));
        checkCount(found.size());
    }

    private void checkCount(int primitives) throws FileFormatException {
        if (primitives > MOST_PRIMITIVES)
            throw asset.source.broken("it places more than " + MOST_PRIMITIVES + " primitives, which is the limit");
    }

    private static Matrix4d transformOf(JsonNode node) {
        if (node.has("matrix"))
            return new Matrix4d().set(numbers(node.path("matrix"), new Matrix4d().get(new double[16])));
        double[] turn = numbers(node.path("rotation"), 0, 0, 0, 1);
        return composed(numbers(node.path("translation"), 0, 0, 0), turn, numbers(node.path("scale"), 1, 1, 1));
    }

    private static Matrix4d composed(double[] shift, double[] turn, double[] scale) {
        return new Matrix4d()
                .translate(new Vector3d(shift))
                .rotate(new Quaterniond(turn[0], turn[1], turn[2], turn[3]).normalize())
                .scale(new Vector3d(scale));
    }

    static double[] numbers(JsonNode list, double... defaults) {
        return IntStream.range(0, defaults.length)
                .mapToDouble(i -> list.path(i).asDouble(defaults[i]))
                .toArray();
    }
}
