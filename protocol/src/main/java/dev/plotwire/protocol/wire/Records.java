package dev.plotwire.protocol.wire;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reflection over the protocol's records, so that the diff and the codec need no code per type. */
final class Records {
    /** The field that names a record's type where a sealed interface allows several. */
    static final String KIND = "kind";

    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            components.forEach(component -> component.getAccessor().setAccessible(true));
            return components;
        }
    };

    private Records() {}

    static List<RecordComponent> components(Class<?> type) {
        return COMPONENTS.get(type);
    }

    static boolean hasKind(Class<?> type) {
        for (Class<?> parent : type.getInterfaces()) {
            if (parent.isSealed() && !parent.equals(Patch.class)) return true;
        }
        return false;
    }

    /** Calls a record's canonical constructor. */
    static Object create(Class<?> type, @Nullable Object[] values) throws ReflectiveOperationException {
        Class<?>[] types =
                components(type).stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
        return type.getConstructor(types).newInstance(values);
    }

    /** Returns the fields that are not null, in the order of their declaration. */
    static Map<String, Object> fields(Record record) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (RecordComponent component : components(record.getClass())) {
            try {
                Object value = component.getAccessor().invoke(record);
                if (value != null) fields.put(component.getName(), value);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Cannot read " + component, e);
            }
        }
        return fields;
    }
}
