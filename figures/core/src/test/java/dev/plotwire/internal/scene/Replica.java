package dev.plotwire.internal.scene;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.Patch;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A client in small: it knows only the bytes of the frames that it is given. */
public final class Replica {
    private JsonNode scene;

    public JsonNode scene() {
        return scene;
    }

    public Replica receive(Patch patch) throws IOException {
        ByteBuffer frame = ByteBuffer.wrap(Frame.of(patch).toBytes()).order(ByteOrder.LITTLE_ENDIAN);
        int length = frame.getInt();
        JsonNode header = new ObjectMapper().readTree(frame.array(), 4, length);
        scene = apply(scene, withArrays(header, frame.array(), (4 + length + 7) / 8 * 8));
        return this;
    }

    private static JsonNode withArrays(JsonNode node, byte[] frame, int body) {
        if (node.has("arrayOf")) {
            int from = body + node.get("offset").asInt();
            return array(
                    node,
                    Arrays.copyOfRange(frame, from, from + node.get("length").asInt() * width(node)));
        }
        if (node instanceof ObjectNode object)
            object.properties().forEach(field -> field.setValue(withArrays(field.getValue(), frame, body)));
        else node.forEach(item -> withArrays(item, frame, body));
        return node;
    }

    private static JsonNode apply(JsonNode before, JsonNode patch) {
        if (patch.has("items")) {
            ArrayNode after = JsonNodeFactory.instance.arrayNode();
            for (int i = 0; i < patch.get("length").asInt(); i++) {
                JsonNode kept = before.get(patch.get("dropped").asInt() + i);
                JsonNode change = patch.get("items").get(Integer.toString(i));
                after.add(change == null ? kept : apply(kept, change));
            }
            return after;
        }
        switch (patch.has("value") ? "Replace" : patch.has("writes") ? "Splice" : "Merge") {
            case "Replace" -> {
                return patch.get("value");
            }
            case "Splice" -> {
                byte[] bytes = Arrays.copyOfRange(
                        bytes(before),
                        patch.get("dropped").asInt() * width(before),
                        (patch.get("dropped").asInt() + patch.get("length").asInt()) * width(before));
                for (JsonNode write : patch.get("writes")) {
                    ByteBuffer.wrap(bytes).put(write.get("at").asInt() * width(before), bytes(write.get("values")));
                }
                return array(before, bytes);
            }
            default -> {
                ObjectNode after = (ObjectNode) before;
                patch.get("changed")
                        .properties()
                        .forEach(field ->
                                after.set(field.getKey(), apply(before.get(field.getKey()), field.getValue())));
                patch.path("removed").forEach(key -> after.remove(key.asText()));
                return after;
            }
        }
    }

    private static JsonNode array(JsonNode like, byte[] bytes) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("arrayOf", like.get("arrayOf").asText())
                .put("bytes", bytes);
    }

    private static byte[] bytes(JsonNode array) {
        return ((BinaryNode) array.get("bytes")).binaryValue();
    }

    private static int width(JsonNode array) {
        return array.get("arrayOf").asText().equals("F64") ? 8 : 4;
    }
}
