package dev.plotwire.protocol.wire;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Copies a protocol value, replacing its parts by rules that are chosen by type. Rules run from the inside out, and
 * whatever they leave unchanged keeps its identity.
 */
public final class Rewriter {
    private final Map<Class<?>, UnaryOperator<Object>> rules = new HashMap<>();
    private final Predicate<Object> isSkipped;

    public Rewriter() {
        this(part -> false);
    }

    /** Makes a rewriter that leaves some parts unchanged, with everything inside them. */
    public Rewriter(Predicate<Object> isSkipped) {
        this.isSkipped = isSkipped;
    }

    /** Returns a value and everything that is nested in it. */
    public static Stream<Object> allPartsOf(Object value) {
        return Stream.of(value).mapMulti(Rewriter::visit);
    }

    /** Adds the rule for a record type or for arrays. */
    public <P> Rewriter on(Class<P> type, UnaryOperator<P> rule) {
        rules.put(type, part -> rule.apply(type.cast(part)));
        return this;
    }

    @SuppressWarnings("unchecked") // Each rule returns the type that it takes.
    public <T> T rewrite(T value) {
        if (isSkipped.test(value)) return value;
        return (T) rules.getOrDefault(value.getClass(), part -> part).apply(withRewrittenParts(value));
    }

    private Object withRewrittenParts(Object value) {
        if (value instanceof List<?> list) {
            List<?> items = list.stream().map(this::rewrite).toList();
            return areSame(items, list) ? list : items;
        }
        Map<?, ?> parts = namedPartsOf(value);
        Map<Object, Object> rewritten = new LinkedHashMap<>();
        parts.forEach((key, part) -> rewritten.put(key, rewrite(part)));
        if (areSame(rewritten.values(), parts.values())) return value;
        if (!(value instanceof Record)) return rewritten;
        Object[] values = Records.components(value.getClass()).stream()
                .map(component -> rewritten.get(component.getName()))
                .toArray();
        try {
            return Records.create(value.getClass(), values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot copy " + value.getClass(), e);
        }
    }

    private static void visit(Object value, Consumer<Object> visitor) {
        visitor.accept(value);
        for (Object part :
                value instanceof List<?> list ? list : namedPartsOf(value).values()) visit(part, visitor);
    }

    private static Map<?, ?> namedPartsOf(Object value) {
        return value instanceof Record record
                ? Records.fields(record)
                : value instanceof Map<?, ?> map ? map : Map.of();
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean areSame(Collection<?> one, Collection<?> other) {
        Iterator<?> others = other.iterator();
        for (Object item : one) if (item != others.next()) return false;
        return true;
    }
}
