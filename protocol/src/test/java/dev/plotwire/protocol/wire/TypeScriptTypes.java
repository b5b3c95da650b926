package dev.plotwire.protocol.wire;

import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.saved.BakedPictures;
import dev.plotwire.protocol.saved.Recording;
import dev.plotwire.protocol.scene.Scene;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the client's view of the protocol records. */
final class TypeScriptTypes {
    private final Map<String, String> declarations = new TreeMap<>();

    static String generate() {
        var types = new TypeScriptTypes();
        List.of(
                        Scene.class,
                        Patch.class,
                        ArrayReference.class,
                        ClientMessage.class,
                        Recording.class,
                        BakedPictures.class)
                .forEach(types::nameOf);
        String closeCodes = Stream.of(CloseCode.values())
                .map(code -> code + ": " + code.code)
                .collect(Collectors.joining(", "));
        return "// Generated from the Java records in protocol/, where each field is explained. Do not edit.\n"
                + "import type { Column } from \"./column\";\n\n"
                + "export const CloseCode = { " + closeCodes + " } as const;\n\n"
                + "export type Rgba = string;\n\n"
                + String.join("\n\n", types.declarations.values()) + "\n";
    }

    private String nameOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            String item = nameOf(arguments[arguments.length - 1]);
            return generic.getRawType().equals(List.class)
                    ? "ReadonlyArray<" + item + ">"
                    : "Readonly<Record<string, " + item + ">>";
        }
        Class<?> raw = (Class<?>) type;
        return switch (raw.getSimpleName()) {
            case "int", "long", "double", "Double", "Integer" -> "number";
            case "boolean" -> "boolean";
            case "String" -> "string";
            case "Object" -> "unknown";
            case "Rgba" -> "Rgba";
            case "ChunkedArray", "ArraySlice" -> "Column";
            default -> declare(raw);
        };
    }

    private String declare(Class<?> type) {
        String name = type.getSimpleName();
        if (declarations.putIfAbsent(name, "") != null) return name;
        if (type.isRecord()) {
            declarations.put(name, "export interface " + name + " {\n" + fields(type) + "}");
        } else {
            Stream<String> choices = type.isEnum()
                    ? Stream.of(type.getEnumConstants()).map(constant -> "\"" + constant + "\"")
                    : Stream.of(type.getPermittedSubclasses()).map(this::nameOf).sorted();
            declarations.put(name, "export type " + name + " = " + choices.collect(Collectors.joining(" | ")) + ";");
        }
        return name;
    }

    private String fields(Class<?> record) {
        var text = new StringBuilder();
        if (Records.hasKind(record)) text.append("  readonly kind: \"" + record.getSimpleName() + "\";\n");
        for (RecordComponent field : Records.components(record)) {
            boolean optional = field.getAnnotatedType().isAnnotationPresent(Nullable.class);
            text.append("  readonly " + field.getName() + (optional ? "?: " : ": ") + nameOf(field.getGenericType())
                    + ";\n");
        }
        return text.toString();
    }
}
