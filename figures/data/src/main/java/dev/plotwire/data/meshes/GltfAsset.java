package dev.plotwire.data.meshes;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plotwire.data.internal.Signatures;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.CharConversionException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JSON of a glTF 2 or GLB file, and the bytes that it refers to. */
final class GltfAsset {
    private static final int GLB_HEADER = 12;
    private static final int CHUNK_HEADER = 8;
    private static final int BINARY_CHUNK = 0x004e4942;
    /** The extensions that are supported, or that change only the look. */
    private static final Pattern HARMLESS =
            Pattern.compile("\\w+_(materials|texture|lights)_\\w+|KHR_mesh_quantization|EXT_mesh_gpu_instancing");

    final Source source;
    final ReferencedFiles referenced;
    final JsonNode json;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private @Nullable ByteBuffer embedded;

    GltfAsset(Source source) throws IOException {
        this.source = source;
        referenced = new ReferencedFiles(source);
        boolean isBinary = Signatures.of(source.start()).equals(Optional.of(Signatures.GLB));
        if (!isBinary && !Signatures.of(source.start()).equals(Optional.of(Signatures.JSON)))
            source.refuseUnless("a glTF model");
        if (source.size() > Integer.MAX_VALUE - 8)
            throw source.broken("the file is larger than 2 GB, which is the limit");
        byte[] bytes = source.bytes().readAllBytes();
        ByteBuffer text =
                isBinary ? unpack(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)) : ByteBuffer.wrap(bytes);
        // A whole buffer may stand in one string.
        var limits = StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE);
        var mapper = new ObjectMapper();
        mapper.getFactory().setStreamReadConstraints(limits.build());
        try {
            json = mapper.readTree(bytes, text.arrayOffset(), text.remaining());
        } catch (JacksonException e) {
            throw source.broken(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "the JSON is damaged, cut short or nested over 1,000 deep: "
                            + Source.quoted(e.getOriginalMessage()));
        } catch (CharConversionException e) {
            throw source.broken("this is not a glTF model");
        }
        String version = json.path("asset").path("version").asText();
        if (!version.startsWith("2"))
            throw source.broken(
                    version.isEmpty()
                            ? "this is not a glTF model: it has no asset.version"
                            : "this is glTF " + Source.quoted(version) + "; only version 2 is supported");
        for (JsonNode extension : json.path("extensionsRequired")) {
            if (!HARMLESS.matcher(extension.asText()).matches())
                throw source.broken("it needs the extension " + Source.quoted(extension.asText())
                        + ", which is not supported; export it without");
        }
    }

    private ByteBuffer unpack(ByteBuffer glb) throws FileFormatException {
        if (glb.get(4) == 1) throw source.broken("this is glTF 1; only version 2 is supported");
        ByteBuffer text = chunk(glb, GLB_HEADER);
        int second = GLB_HEADER + CHUNK_HEADER + text.remaining();
        if (second + CHUNK_HEADER <= glb.limit() && glb.getInt(second + 4) == BINARY_CHUNK)
            embedded = chunk(glb, second);
        return text;
    }

    private ByteBuffer chunk(ByteBuffer glb, int at) throws FileFormatException {
        long length = at + CHUNK_HEADER > glb.limit() ? 0 : Integer.toUnsignedLong(glb.getInt(at));
        if (at + CHUNK_HEADER + length > glb.limit())
            throw source.broken("byte " + at + ": truncated: a chunk ends at byte " + (at + CHUNK_HEADER + length)
                    + ", but the file has " + glb.limit());
        return glb.slice(at + CHUNK_HEADER, (int) length);
    }

    /** Returns the entry of a list such as "nodes" that an index names. */
    JsonNode get(String list, JsonNode index) throws FileFormatException {
        JsonNode entry = json.path(list).path(index.isInt() ? index.intValue() : -1);
        if (!entry.isObject()) throw source.broken("\"" + list + "\" has no entry " + Source.quoted(index.asText()));
        return entry;
    }

    ByteBuffer view(JsonNode index) throws IOException {
        JsonNode view = get("bufferViews", index);
        ByteBuffer buffer = buffer(view.path("buffer"));
        long offset = view.path("byteOffset").asLong();
        long length = view.path("byteLength").asLong();
        if (offset < 0 || length < 0 || length > buffer.limit() - offset)
            throw source.broken("buffer view " + index + " ends at byte " + (offset + length) + ", but its buffer has "
                    + buffer.limit() + "; it may be truncated");
        return buffer.slice((int) offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer buffer(JsonNode index) throws IOException {
        String uri = get("buffers", index).path("uri").asText();
        ByteBuffer known = uri.isEmpty() ? embedded : buffers.get(index.intValue());
        if (known != null) return known;
        if (uri.isEmpty()) throw source.broken("buffer " + index + " has no data; the file may be truncated");
        ByteBuffer read = ByteBuffer.wrap(uri.startsWith("data:") ? inlined(uri) : readBuffer(uri));
        buffers.put(index.intValue(), read);
        return read;
    }

    private byte[] readBuffer(String uri) throws IOException {
        Path file = referenced
                .find(referenced.folder(), fileName(uri))
                .orElseThrow(() -> source.broken(ReferencedFiles.absence("buffer", uri)));
        if (Files.size(file) > Integer.MAX_VALUE - 8)
            throw source.broken("the buffer " + Source.quoted(uri) + " is larger than 2 GB, which is the limit");
        return Files.readAllBytes(file);
    }

    byte[] inlined(String uri) throws FileFormatException {
        try {
            return Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1));
        } catch (IllegalArgumentException e) {
            throw source.broken("the data in " + Source.quoted(uri) + " are not Base64");
        }
    }

    static String fileName(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return uri;
        }
    }
}
