package dev.plotwire.protocol.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.plotwire.protocol.arrays.ArraySlice;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Rgba;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes protocol values as JSON. Arrays never go into the text: the caller says what stands for them. */
record JsonWriter(JsonGenerator json, Function<ArraySlice, ArrayReference> arrays) {
    private static final JsonFactory FACTORY = new JsonFactory();

    static byte[] toBytes(Object value, Function<ArraySlice, ArrayReference> arrays) {
        var bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            new JsonWriter(json, arrays).write(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(Object value) throws IOException {
        if (value instanceof String || value instanceof Enum || value instanceof Rgba)
            json.writeString(value.toString());
        else if (value instanceof Boolean flag) json.writeBoolean(flag);
        else if (value instanceof Double number) json.writeNumber(number);
        else if (value instanceof Integer || value instanceof Long) json.writeNumber(((Number) value).longValue());
        else if (value instanceof ChunkedArray array) write(ArraySlice.whole(array));
        else if (value instanceof ArraySlice slice) write(arrays.apply(slice));
        else if (value instanceof List<?> list) writeList(list);
        else if (value instanceof Map<?, ?> map) writeObject(null, map);
        else if (value instanceof Record record) {
            Class<?> type = record.getClass();
            writeObject(Records.hasKind(type) ? type.getSimpleName() : null, Records.fields(record));
        } else throw new IllegalArgumentException(value.getClass() + " is not a protocol type");
    }

    private void writeList(List<?> list) throws IOException {
        json.writeStartArray();
        for (Object item : list) write(item);
        json.writeEndArray();
    }

    private void writeObject(@Nullable String kind, Map<?, ?> fields) throws IOException {
        json.writeStartObject();
        if (kind != null) json.writeStringField(Records.KIND, kind);
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            json.writeFieldName(field.getKey().toString());
            write(field.getValue());
        }
        json.writeEndObject();
    }
}
