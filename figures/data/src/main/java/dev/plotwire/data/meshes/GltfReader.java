package dev.plotwire.data.meshes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.data.internal.Source;
import dev.plotwire.data.meshes.GltfScene.Placed;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.joml.Vector2d;

/** Reads the default scene of a glTF file at rest. */
final class GltfReader {
    private static final int POINTS = 0;
    private static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;

    /** The extensions that are read, or that say nothing of how a model looks. */
    private static final Pattern KNOWN = Pattern.compile(
            "KHR_(texture_transform|mesh_quantization|materials_pbrSpecularGlossiness|xmp\\w*)|EXT_mesh_gpu_instancing");

    private final GltfAsset asset;
    private final RawModel raw;
    private final GltfMaterials materials;

    GltfReader(Source source, RawModel raw) throws IOException {
        asset = new GltfAsset(source);
        this.raw = raw;
        materials = new GltfMaterials(asset, raw);
    }

    void read() throws IOException {
        List<Placed> all = GltfScene.primitivesOf(asset);
        List<Placed> surfaces = all.stream()
                .filter(primitive -> primitive.mode() >= TRIANGLES && primitive.mode() <= FAN)
                .toList();
        List<Placed> shown = surfaces.isEmpty()
                ? all.stream().filter(primitive -> primitive.mode() == POINTS).toList()
                : surfaces;
        raw.warnOfSkipped(all.size() - shown.size(), "primitives of lines or points");
        // Many nodes may place one mesh, so a small file can ask for a lot.
        long corners = 0;
        for (Placed primitive : shown) {
            int vertices = new GltfAccessor(asset, primitive.attribute("POSITION"), 3).count;
            GltfAccessor indices = GltfAccessor.optional(asset, primitive.json().path("indices"), 1, 0);
            corners += Math.max(vertices, indices == null ? 0 : indices.count);
            raw.checkTriangles(corners / 3);
        }
        boolean hasColors = shown.stream()
                .anyMatch(primitive -> !primitive.attribute("COLOR_0").isMissingNode());
        for (Placed primitive : shown) add(primitive, hasColors);
        if (!asset.json.path("animations").isEmpty()) raw.leftOut.add("animations");
        for (JsonNode extension : asset.json.path("extensionsUsed"))
            if (!KNOWN.matcher(extension.asText()).matches())
                raw.leftOut.add("the extension " + Source.quoted(extension.asText()));
        raw.warnOfLeftOut();
    }

    private void add(Placed primitive, boolean hasColors) throws IOException {
        var pose = new GltfPose(asset, primitive);
        GltfAccessor colors = GltfAccessor.optional(asset, primitive.attribute("COLOR_0"), 3, pose.count);
        GltfMaterials.Use material = materials.use(primitive.json().path("material"), colors);
        GltfAccessor uv = GltfAccessor.optional(asset, primitive.attribute(material.uvAttribute()), 2, pose.count);
        pose.addTo(raw);
        int first = raw.positions.size() - pose.count;
        var place = new Vector2d();
        for (int i = 0; i < pose.count; i++) {
            if (uv != null) {
                material.uvTransform().transformPosition(place.set(uv.get(i, 0), uv.get(i, 1)));
                // glTF's v runs downwards.
                raw.uv.add((float) place.x, (float) (1 - place.y), 0);
            }
            if (hasColors)
                raw.positionColors.addAt(
                        first + i, material.rgba(GltfMaterials.colorAt(colors, i)), RawModel.UNCOLORED);
        }
        if (primitive.mode() != POINTS) addFaces(primitive, pose, uv != null, material.index());
    }

    private void addFaces(Placed primitive, GltfPose pose, boolean hasUv, int material) throws IOException {
        int vertices = pose.count;
        GltfAccessor indices = GltfAccessor.optional(asset, primitive.json().path("indices"), 1, 0);
        int count = indices == null ? vertices : indices.count;
        int mode = primitive.mode();
        boolean isMirrored = pose.isMirrored();
        for (int first = 0; first + 2 < count; first += mode == TRIANGLES ? 3 : 1) {
            boolean isReversed = isMirrored != (mode == STRIP && first % 2 == 1);
            for (int corner = 0; corner < 3; corner++) {
                int at = corner == 0 ? (mode == FAN ? 0 : first) : first + (isReversed ? 3 - corner : corner);
                double vertex = indices == null ? at : indices.get(at, 0);
                if (!(vertex >= 0 && vertex < vertices))
                    throw asset.source.broken("accessor " + primitive.json().path("indices") + " names vertex "
                            + (long) vertex + ", but there are " + vertices + ", counted from 0");
                int back = vertices - (int) vertex;
                raw.corner(
                        raw.positions.size() - back,
                        hasUv ? raw.uv.size() - back : RawModel.NONE,
                        pose.hasNormals() ? raw.normals.size() - back : RawModel.NONE);
            }
            raw.endFace(material);
        }
    }
}
