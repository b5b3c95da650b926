package dev.plotwire.protocol.wire;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Copies a protocol value with some of its parts replaced. What does not change keeps its identity. */
public final class Rewriting {
    private Rewriting() {}

    /** Gives the rule each part, from the inside out, with the name of the field that it is in. */
    @SuppressWarnings("unchecked")
    public static <T> T of(T value, BiFunction<String, Object, Object> rule) {
        return (T) rewrite("", value, rule);
    }

    private static Object rewrite(String name, Object value, BiFunction<String, Object, Object> rule) {
        if (value instanceof List<?> list) {
            List<Object> items =
                    list.stream().map(item -> rewrite("", item, rule)).toList();
            return rule.apply(name, areSame(items, list) ? list : items);
        }
        Map<?, ?> parts = value instanceof Record record
                ? Records.fields(record)
                : value instanceof Map<?, ?> map ? map : Map.of();
        Map<Object, Object> changed = new LinkedHashMap<>();
        parts.forEach((key, part) -> changed.put(key, rewrite(key.toString(), part, rule)));
        if (areSame(changed.values(), parts.values())) return rule.apply(name, value);
        if (!(value instanceof Record)) return rule.apply(name, changed);
        Object[] values = Records.components(value.getClass()).stream()
                .map(component -> changed.get(component.getName()))
                .toArray();
        try {
            return rule.apply(name, Records.create(value.getClass(), values));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot copy " + value.getClass(), e);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean areSame(Collection<?> one, Collection<?> other) {
        Iterator<?> others = other.iterator();
        for (Object item : one) if (item != others.next()) return false;
        return true;
    }
}
