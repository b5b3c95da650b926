package dev.plotwire.data.meshes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Wrap;
import dev.plotwire.data.images.ImageFiles;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** The base colors and textures of a glTF file's materials. */
final class GltfMaterials {
    /**
     * How a primitive uses a material.
     *
     * @param factor linear red, green and blue, and alpha
     * @param uvAttribute the name of the attribute at which its texture is read
     */
    record Use(int index, Vector4d factor, boolean isOpaque, String uvAttribute, Matrix3x2d uvTransform) {
        /** Returns the color of a vertex, from its own linear channels. */
        int rgba(double red, double green, double blue, double alpha) {
            return Draft.rgba(
                    encoded(red * factor.x),
                    encoded(green * factor.y),
                    encoded(blue * factor.z),
                    isOpaque ? 1 : alpha * factor.w);
        }
    }

    private static final Use NONE = new Use(Draft.NONE, new Vector4d(1), true, "TEXCOORD_0", new Matrix3x2d());
    private static final Map<Integer, Wrap> WRAPS = Map.of(33071, Wrap.CLAMP, 33648, Wrap.MIRRORED_REPEAT);

    private final GltfAsset asset;
    private final Draft draft;
    private final Map<JsonNode, Use> uses = new HashMap<>();
    private final Map<JsonNode, Optional<Pixels>> images = new HashMap<>();

    GltfMaterials(GltfAsset asset, Draft draft) {
        this.asset = asset;
        this.draft = draft;
    }

    Use use(JsonNode index) throws FileFormatException {
        if (index.isMissingNode()) return NONE;
        Use use = uses.containsKey(index) ? uses.get(index) : read(asset.get("materials", index));
        uses.put(index, use);
        return use;
    }

    private Use read(JsonNode material) throws FileFormatException {
        JsonNode glossy = material.path("extensions").path("KHR_materials_pbrSpecularGlossiness");
        JsonNode base = glossy.isObject() ? glossy : material.path("pbrMetallicRoughness");
        String prefix = glossy.isObject() ? "diffuse" : "baseColor";
        JsonNode reference = base.path(prefix + "Texture");
        JsonNode move = reference.path("extensions").path("KHR_texture_transform");
        var use = new Use(
                draft.materials.size(),
                new Vector4d()
                        .set(IntStream.range(0, 4)
                                .mapToDouble(i ->
                                        base.path(prefix + "Factor").path(i).asDouble(1))
                                .toArray()),
                material.path("alphaMode").asText("OPAQUE").equals("OPAQUE"),
                "TEXCOORD_"
                        + move.path("texCoord").asInt(reference.path("texCoord").asInt()),
                new Matrix3x2d()
                        .translate(
                                move.path("offset").path(0).asDouble(),
                                move.path("offset").path(1).asDouble())
                        .rotate(-move.path("rotation").asDouble())
                        .scale(
                                move.path("scale").path(0).asDouble(1),
                                move.path("scale").path(1).asDouble(1)));
        Color tint = Draft.color(use.rgba(1, 1, 1, 1));
        // White is the default, and would vanish on a white page.
        boolean isPlain = tint.equals(Color.WHITE);
        draft.materials.add(new Material(
                material.path("name").asText(),
                isPlain ? null : tint,
                reference.isObject() ? texture(reference, tint, use.isOpaque) : null));
        return use;
    }

    private Material.@Nullable Texture texture(JsonNode reference, Color tint, boolean isOpaque)
            throws FileFormatException {
        JsonNode texture = asset.get("textures", reference.path("index"));
        JsonNode sampler =
                texture.has("sampler") ? asset.get("samplers", texture.path("sampler")) : texture.path("sampler");
        return images.computeIfAbsent(texture.path("source"), this::image)
                .map(pixels -> tinted(pixels, tint, isOpaque))
                .map(pixels -> new Material.Texture(
                        pixels,
                        WRAPS.getOrDefault(sampler.path("wrapS").asInt(), Wrap.REPEAT),
                        WRAPS.getOrDefault(sampler.path("wrapT").asInt(), Wrap.REPEAT)))
                .orElse(null);
    }

    private static Pixels tinted(Pixels pixels, Color tint, boolean isOpaque) {
        Colors texels = pixels.colors();
        if (tint.equals(Color.WHITE)
                && (!isOpaque
                        || IntStream.range(0, texels.size())
                                .allMatch(i -> texels.get(i).alpha() == 1))) return pixels;
        return Pixels.generate(
                pixels.rows(),
                pixels.columns(),
                (row, column) -> Material.product(
                        isOpaque ? pixels.get(row, column).withAlpha(1) : pixels.get(row, column), tint));
    }

    private Optional<Pixels> image(JsonNode index) {
        try {
            if (index.isMissingNode()) throw new IOException("it is neither PNG nor JPEG");
            JsonNode image = asset.get("images", index);
            String uri = image.path("uri").asText();
            Path name = Path.of("image " + index);
            if (uri.startsWith("data:")) return Optional.of(ImageFiles.read(asset.inlined(uri), name));
            if (!uri.isEmpty()) return asset.companions.picture(asset.companions.folder(), GltfAsset.fileName(uri));
            ByteBuffer view = asset.view(image.path("bufferView"));
            byte[] bytes = new byte[view.remaining()];
            view.get(bytes);
            return Optional.of(ImageFiles.read(bytes, name));
        } catch (IOException e) {
            asset.companions.warnOfTexture(e);
            return Optional.empty();
        }
    }

    /** glTF's factors and vertex colors are linear light; a plot's colors are sRGB. */
    private static double encoded(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }
}
