package dev.plotwire.data.meshes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A glTF array of numbers or vectors. Its count is checked against the bytes that hold it. */
final class GltfAccessor {

    private static final Map<String, Integer> SHAPES = Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    private record Strided(ByteBuffer bytes, Scalar type, int stride) {
        double get(int index, int component) {
            return type.read(bytes, index * stride + component * type.bytes);
        }
    }

    final int count;
    final int components;
    final Scalar type;
    private final GltfAsset asset;
    private final String name;
    private final boolean isNormalized;
    private final @Nullable Strided dense;
    private @Nullable Strided sparse;
    /** For each element, its place among the sparse values, counted from 1. */
    private int[] sparsePlaces = new int[0];

    GltfAccessor(GltfAsset asset, JsonNode index, int fewestComponents) throws IOException {
        this.asset = asset;
        JsonNode json = asset.get("accessors", index);
        name = "accessor " + index;
        type = typeOf(json);
        components = SHAPES.getOrDefault(json.path("type").asText(), 0);
        if (components < fewestComponents)
            throw asset.source.broken(name + " has the wrong type, "
                    + Source.quoted(json.path("type").asText()));
        isNormalized = json.path("normalized").asBoolean();
        long announced = json.path("count").asLong(-1);
        dense = json.has("bufferView") ? strided(json, type, components, announced) : null;
        if (dense == null && (announced < 0 || announced > Math.min(RawModel.MOST_TRIANGLES, asset.source.size())))
            throw asset.source.broken(name + " announces " + announced + " elements, but has no data");
        count = (int) announced;
        if (json.has("sparse")) readSparse(json.path("sparse"));
    }

    /** Returns null where no index is given. */
    static @Nullable GltfAccessor optional(GltfAsset asset, JsonNode index, int fewestComponents, int needed)
            throws IOException {
        if (index.isMissingNode()) return null;
        var accessor = new GltfAccessor(asset, index, fewestComponents);
        if (accessor.count < needed)
            throw asset.source.broken(
                    accessor.name + " has " + accessor.count + " elements, but " + needed + " are needed");
        return accessor;
    }

    double get(int index, int component) {
        int place = sparse == null ? 0 : sparsePlaces[index];
        double value = sparse != null && place > 0
                ? sparse.get(place - 1, component)
                : dense == null ? 0 : dense.get(index, component);
        return isNormalized ? Math.max(-1, value / type.full) : value;
    }

    double[] element(int index) {
        return IntStream.range(0, components).mapToDouble(i -> get(index, i)).toArray();
    }

    /** Returns a value normalized to 0..1, as colors and weights are meant whether or not the file says so. */
    double share(int index, int component) {
        return isNormalized ? get(index, component) : get(index, component) / type.full;
    }

    private void readSparse(JsonNode json) throws IOException {
        long replaced = json.path("count").asLong(-1);
        Strided indices = strided(json.path("indices"), typeOf(json.path("indices")), 1, replaced);
        sparse = strided(json.path("values"), type, components, replaced);
        sparsePlaces = new int[count];
        for (int i = 0; i < replaced; i++) {
            double index = indices.get(i, 0);
            if (!(index >= 0 && index < count))
                throw asset.source.broken(name + " replaces element " + (long) index + ", but has " + count);
            sparsePlaces[(int) index] = i + 1;
        }
    }

    private Scalar typeOf(JsonNode json) throws FileFormatException {
        return switch (json.path("componentType").asInt()) {
            case 5120 -> Scalar.INT8;
            case 5121 -> Scalar.UINT8;
            case 5122 -> Scalar.INT16;
            case 5123 -> Scalar.UINT16;
            case 5125 -> Scalar.UINT32;
            case 5126 -> Scalar.FLOAT32;
            default -> throw asset.source.broken(name + " has an unknown componentType");
        };
    }

    private Strided strided(JsonNode json, Scalar scalar, int width, long elements) throws IOException {
        ByteBuffer view = asset.view(json.path("bufferView"));
        int size = width * scalar.bytes;
        JsonNode viewJson = asset.get("bufferViews", json.path("bufferView"));
        int stride = Math.max(size, viewJson.path("byteStride").asInt());
        long offset = json.path("byteOffset").asLong();
        if (elements < 0
                || offset < 0
                || offset > view.limit()
                || (elements > 0 && offset + (elements - 1.0) * stride + size > view.limit()))
            throw asset.source.broken(
                    name + " announces " + elements + " elements, which its " + view.limit() + " bytes cannot hold");
        return new Strided(
                view.slice((int) offset, view.limit() - (int) offset).order(ByteOrder.LITTLE_ENDIAN), scalar, stride);
    }
}
