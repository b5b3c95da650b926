package dev.plotwire.data.tables;

import dev.plotwire.geometry.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The last rows of a log, as an immutable value. Parts are joined by the names of their columns. */
record LogWindow(int limit, List<Field> fields, boolean hasHeader, long dropped) {
    LogWindow(int limit) {
        this(limit, List.of(), false, 0);
        if (limit < 1) throw new IllegalArgumentException("Cannot keep the last " + limit + " rows. Pass 1 or more.");
    }

    LogWindow emptied() {
        return new LogWindow(limit);
    }

    /** Returns these rows and some more. A column that only one side has is missing on the other. */
    LogWindow with(Table part, LogFormat format) {
        int before = fields.isEmpty() ? 0 : fields.get(0).values().size();
        int after = before + part.rows();
        Map<String, Field> all = new LinkedHashMap<>();
        fields.forEach(field -> all.put(field.name(), field));
        for (int i = 0; i < format.width(); i++) {
            Field more = part.fields().get(i);
            Field known = all.get(more.name());
            // A delimiter at the end of each line makes no column.
            if (known == null && !format.isNamed(i) && more.summary().getCount() == 0) continue;
            Column values = (known == null ? gaps(before) : known.values()).append(more.values());
            // A column counts as numbers for as long as it is empty.
            Field.Type type = known == null || known.type() == Field.Type.NUMBER ? more.type() : known.type();
            all.put(more.name(), new Field(more.name(), type, values, List.of(), more.unit()));
        }
        List<Field> kept = all.values().stream()
                .map(field -> {
                    Column values = field.values();
                    if (values.size() < after) values = values.append(gaps(after - values.size()));
                    values = values.keepLast(limit);
                    return new Field(field.name(), field.type(), values, values.categoryNames(), field.unit());
                })
                .toList();
        return new LogWindow(limit, kept, hasHeader || format.hasNames(), dropped + Math.max(0, after - limit));
    }

    Optional<Table> table() {
        return fields.isEmpty() ? Optional.empty() : Optional.of(new Table(fields, hasHeader, dropped));
    }

    private static Column gaps(int count) {
        return Column.generate(count, row -> Double.NaN);
    }
}
