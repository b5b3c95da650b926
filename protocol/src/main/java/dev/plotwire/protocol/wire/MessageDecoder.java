package dev.plotwire.protocol.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.plotwire.protocol.events.ClientMessage;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads a client's message strictly: the kind first, then every field once, and only finite numbers. It follows the
 * expected type, so a message cannot nest deeper than its record does.
 */
public final class MessageDecoder {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final JsonParser json;

    private final int mostDepth;

    private MessageDecoder(JsonParser json, int mostDepth) {
        this.mostDepth = mostDepth;
        this.json = json;
    }

    /**
     * Decodes one message.
     *
     * @throws IllegalArgumentException if the text is not exactly one well-formed message
     */
    public static ClientMessage decode(String text, int mostDepth) {
        try (JsonParser json = FACTORY.createParser(text)) {
            json.nextToken();
            Object message = new MessageDecoder(json, mostDepth).read(ClientMessage.class);
            require(json.nextToken() == null, "nothing after the message");
            return (ClientMessage) message;
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("Malformed message: expected values that its kind allows", e);
        } catch (IOException e) {
            throw new IllegalArgumentException("Malformed message: expected well-formed JSON", e);
        }
    }

    private Object read(Type type) throws IOException, ReflectiveOperationException {
        if (json.getParsingContext().getNestingDepth() > mostDepth) throw malformed("at most " + mostDepth + " levels");
        if (type.equals(String.class)) {
            require(json.hasToken(JsonToken.VALUE_STRING), "a string");
            return json.getText();
        }
        if (type.equals(int.class) || type.equals(Integer.class)) {
            require(
                    json.hasToken(JsonToken.VALUE_NUMBER_INT) && json.getNumberType() == JsonParser.NumberType.INT,
                    "an integer of 32 bits");
            return json.getIntValue();
        }
        if (type.equals(double.class) || type.equals(Double.class)) {
            boolean isNumber =
                    json.currentToken() != null && json.currentToken().isNumeric();
            require(isNumber && Double.isFinite(json.getDoubleValue()), "a finite number");
            return json.getDoubleValue();
        }
        if (type.equals(boolean.class)) {
            require(json.hasToken(JsonToken.VALUE_TRUE) || json.hasToken(JsonToken.VALUE_FALSE), "true or false");
            return json.getBooleanValue();
        }
        if (type instanceof ParameterizedType list) return readList(list.getActualTypeArguments()[0]);
        Class<?> declared = (Class<?>) type;
        if (declared.isEnum()) {
            String name = (String) read(String.class);
            return Stream.of(declared.getEnumConstants())
                    .filter(constant -> constant.toString().equals(name))
                    .findFirst()
                    .orElseThrow(() -> malformed("a known " + declared.getSimpleName()));
        }
        require(json.hasToken(JsonToken.START_OBJECT), "an object");
        return readFields(declared.isSealed() ? readKind(declared) : declared);
    }

    private List<Object> readList(Type itemType) throws IOException, ReflectiveOperationException {
        require(json.hasToken(JsonToken.START_ARRAY), "a list");
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) items.add(read(itemType));
        return List.copyOf(items);
    }

    private Class<?> readKind(Class<?> sealed) throws IOException {
        require(Records.KIND.equals(json.nextFieldName()), "the kind first");
        String kind = json.nextTextValue();
        for (Class<?> permitted : sealed.getPermittedSubclasses()) {
            if (permitted.getSimpleName().equals(kind)) return permitted;
        }
        throw malformed("a known kind");
    }

    private Object readFields(Class<?> record) throws IOException, ReflectiveOperationException {
        List<RecordComponent> components = Records.components(record);
        List<String> names = components.stream().map(RecordComponent::getName).toList();
        Object[] values = new Object[components.size()];
        for (int count = 0; count < values.length; count++) {
            String name = json.nextFieldName();
            int index = name == null ? -1 : names.indexOf(name);
            require(index >= 0, "the fields " + names);
            json.nextToken();
            values[index] = read(components.get(index).getGenericType());
        }
        require(json.nextToken() == JsonToken.END_OBJECT, "only the fields " + names);
        return Records.create(record, values);
    }

    private static void require(boolean holds, String expected) {
        if (!holds) throw malformed(expected);
    }

    private static IllegalArgumentException malformed(String expected) {
        return new IllegalArgumentException("Malformed message: expected " + expected);
    }
}
