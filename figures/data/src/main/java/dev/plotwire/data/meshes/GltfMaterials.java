package dev.plotwire.data.meshes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Filter;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.UvTransform;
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
     * @param cutoff the alpha from which a place is drawn at all, or NaN where alpha blends
     * @param uvAttribute the name of the attribute at which its texture is read
     */
    record Use(int index, Vector4d factor, double cutoff, String uvAttribute, Matrix3x2d uvTransform) {
        /** Returns the color of a vertex, from its own linear channels. */
        int rgba(Vector4d own) {
            return RawModel.rgba(
                    encoded(own.x * factor.x), encoded(own.y * factor.y), encoded(own.z * factor.z), opacity(own.w));
        }

        double opacity(double own) {
            double alpha = own * factor.w;
            return Double.isNaN(cutoff) ? alpha : alpha >= cutoff ? 1 : 0;
        }
    }

    /** A material, and the color that all vertices of a primitive lay over its texture. */
    private record Variant(JsonNode index, Vector4d shade) {}

    /** Each shade takes a copy of the texture. */
    private static final int MOST_SHADES = 16;
    /** A texture that cuts a shape out is enlarged to this, so that the cut is sharp. */
    private static final int LEAST_MASK_SIDE = 512;

    private static final int NEAREST = 9728;
    private static final Use NONE = new Use(RawModel.NONE, new Vector4d(1), 0, "TEXCOORD_0", new Matrix3x2d());
    private static final Map<Integer, Wrap> WRAPS = Map.of(33071, Wrap.CLAMP, 33648, Wrap.MIRRORED_REPEAT);

    private final GltfAsset asset;
    private final RawModel raw;
    private final Map<Variant, Use> uses = new HashMap<>();
    private final Map<JsonNode, Optional<Pixels>> images = new HashMap<>();

    GltfMaterials(GltfAsset asset, RawModel raw) {
        this.asset = asset;
        this.raw = raw;
    }

    Use use(JsonNode index, @Nullable GltfAccessor colors) throws FileFormatException {
        if (index.isMissingNode()) return NONE;
        JsonNode material = asset.get("materials", index);
        boolean hasTexture =
                material.findValue("baseColorTexture") != null || material.findValue("diffuseTexture") != null;
        var variant = new Variant(index, hasTexture && colors != null ? shadeOf(index, colors) : new Vector4d(1));
        Use use = uses.containsKey(variant) ? uses.get(variant) : read(material, variant.shade);
        uses.put(variant, use);
        return use;
    }

    static Vector4d colorAt(@Nullable GltfAccessor colors, int vertex) {
        if (colors == null) return new Vector4d(1);
        double alpha = colors.components > 3 ? colors.share(vertex, 3) : 1;
        return new Vector4d(colors.share(vertex, 0), colors.share(vertex, 1), colors.share(vertex, 2), alpha);
    }

    /** A plot has either a texture or colors per vertex, so only a color that all vertices share can be kept. */
    private Vector4d shadeOf(JsonNode index, GltfAccessor colors) {
        Vector4d first = colorAt(colors.count == 0 ? null : colors, 0);
        long shades = uses.keySet().stream()
                .filter(each -> !each.shade.equals(new Vector4d(1)))
                .count();
        boolean hasRoom = shades < MOST_SHADES || uses.containsKey(new Variant(index, first));
        if (hasRoom
                && IntStream.range(0, colors.count)
                        .allMatch(i -> colorAt(colors, i).equals(first))) return first;
        raw.leftOut.add("vertex colors under a texture");
        return new Vector4d(1);
    }

    private void noteLeftOut(JsonNode material) {
        if (material.has("normalTexture")) raw.leftOut.add("normal maps");
        if (material.has("occlusionTexture")) raw.leftOut.add("occlusion maps");
        if (material.findValue("metallicRoughnessTexture") != null
                || material.findValue("specularGlossinessTexture") != null) raw.leftOut.add("maps of highlights");
        for (JsonNode channel : material.path("emissiveFactor"))
            if (channel.asDouble() > 0) raw.leftOut.add("emitted light");
    }

    private Use read(JsonNode material, Vector4d shade) throws FileFormatException {
        noteLeftOut(material);
        JsonNode glossy = material.path("extensions").path("KHR_materials_pbrSpecularGlossiness");
        JsonNode base = glossy.isObject() ? glossy : material.path("pbrMetallicRoughness");
        String prefix = glossy.isObject() ? "diffuse" : "baseColor";
        JsonNode reference = base.path(prefix + "Texture");
        JsonNode move = reference.path("extensions").path("KHR_texture_transform");
        var factor = new Vector4d().set(GltfScene.numbers(base.path(prefix + "Factor"), 1, 1, 1, 1));
        double cutoff = switch (material.path("alphaMode").asText()) {
            case "BLEND" -> Double.NaN;
            case "MASK" -> material.path("alphaCutoff").asDouble(0.5);
            default -> 0;
        };
        int uvSet = move.path("texCoord").asInt(reference.path("texCoord").asInt());
        double[] offset = GltfScene.numbers(move.path("offset"), 0, 0);
        double[] scale = GltfScene.numbers(move.path("scale"), 1, 1);
        var uvTransform = new Matrix3x2d()
                .translate(offset[0], offset[1])
                .rotate(-move.path("rotation").asDouble())
                .scale(scale[0], scale[1]);
        var use = new Use(raw.materials.size(), factor, cutoff, "TEXCOORD_" + uvSet, uvTransform);
        Color tint = RawModel.color(use.rgba(shade));
        // White is the default, and would vanish on a white page.
        boolean isPlain = tint.equals(Color.WHITE);
        raw.materials.add(new Material(
                material.path("name").asText(),
                isPlain ? null : tint,
                reference.isObject() ? texture(reference, use, shade) : null));
        return use;
    }

    private Material.@Nullable Texture texture(JsonNode reference, Use use, Vector4d shade) throws FileFormatException {
        JsonNode texture = asset.get("textures", reference.path("index"));
        JsonNode sampler =
                texture.has("sampler") ? asset.get("samplers", texture.path("sampler")) : texture.path("sampler");
        Filter enlarged = sampler.path("magFilter").asInt() == NEAREST ? Filter.NEAREST : Filter.LINEAR;
        boolean isMask = use.cutoff > 0;
        Color tint = RawModel.color(use.rgba(shade)).withAlpha(1);
        Pixels pixels =
                images.computeIfAbsent(texture.path("source"), this::image).orElse(null);
        if (pixels == null) return null;
        if (isMask && enlarged == Filter.LINEAR) pixels = TextureFilters.enlarged(pixels, LEAST_MASK_SIDE);
        pixels = TextureFilters.tinted(pixels, tint, alpha -> use.opacity(alpha * shade.w));
        Wrap u = WRAPS.getOrDefault(sampler.path("wrapS").asInt(), Wrap.REPEAT);
        Wrap v = WRAPS.getOrDefault(sampler.path("wrapT").asInt(), Wrap.REPEAT);
        return new Material.Texture(pixels, u, v, isMask ? Filter.NEAREST : enlarged, UvTransform.NONE);
    }

    private Optional<Pixels> image(JsonNode index) {
        try {
            if (index.isMissingNode()) throw new IOException("it is neither PNG nor JPEG");
            JsonNode image = asset.get("images", index);
            String uri = image.path("uri").asText();
            Path name = Path.of("image " + index);
            if (uri.startsWith("data:")) return Optional.of(ImageFiles.read(asset.inlined(uri), name));
            if (!uri.isEmpty()) return asset.referenced.picture(asset.referenced.folder(), GltfAsset.fileName(uri));
            ByteBuffer view = asset.view(image.path("bufferView"));
            byte[] bytes = new byte[view.remaining()];
            view.get(bytes);
            return Optional.of(ImageFiles.read(bytes, name));
        } catch (IOException e) {
            asset.referenced.warnOfTexture(e);
            return Optional.empty();
        }
    }

    /** glTF's factors and vertex colors are linear light; a plot's colors are sRGB. */
    private static double encoded(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }
}
