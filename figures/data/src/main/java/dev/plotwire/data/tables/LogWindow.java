package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import dev.plotwire.geometry.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The last rows of a log, as an immutable value. Parts are joined by the names of their columns. */
record LogWindow(int limit, List<Field> fields, boolean hasHeader, long dropped) {
    private static final int JUDGED_ROWS = 200;

    LogWindow(int limit) {
        this(limit, List.of(), false, 0);
        if (limit < 1) throw new IllegalArgumentException("Cannot keep the last " + limit + " rows. Pass 1 or more.");
    }

    LogWindow emptied() {
        return new LogWindow(limit);
    }

    /** Returns these rows and some more. A column that only one side has is missing on the other. */
    LogWindow with(Table part, LogFormat format, Warnings warnings) {
        int before = fields.isEmpty() ? 0 : fields.get(0).values().size();
        int after = before + part.rows();
        Map<String, Field> all = new LinkedHashMap<>();
        fields.forEach(field -> all.put(field.name(), field));
        for (int i = 0; i < format.width(); i++) {
            Field more = part.fields().get(i);
            Field known = all.get(more.name());
            // A delimiter at the end of each line makes no column.
            if (known == null && !format.isNamed(i) && more.summary().getCount() == 0) continue;
            // The parser goes on taking a column for text after it has proved to be of numbers.
            if (more.type() == Field.Type.TEXT && known != null && hasNumbers(known)) more = LateNumbers.of(more);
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
                .map(field -> withLateNumbers(field, warnings))
                .toList();
        return new LogWindow(limit, kept, hasHeader || format.hasNames(), dropped + Math.max(0, after - limit));
    }

    private static boolean hasNumbers(Field field) {
        Column values = field.values();
        return field.type() == Field.Type.NUMBER
                && IntStream.rangeClosed(1, values.size())
                        .anyMatch(back -> !Double.isNaN(values.get(values.size() - back)));
    }

    private static Field withLateNumbers(Field field, Warnings warnings) {
        if (!LateNumbers.areIn(field)) return field;
        String name = Source.quoted(field.name());
        warnings.once("late " + name, "column " + name + " has numbers now, so its words count as missing");
        return LateNumbers.of(field);
    }

    /** Returns as many of the last rows as {@link #isCarriedOnBy} needs. */
    LogWindow ending() {
        List<Field> last = fields.stream()
                .filter(field -> field.type() != Field.Type.TEXT)
                .map(field -> new Field(
                        field.name(), field.type(), field.values().keepLast(JUDGED_ROWS), List.of(), field.unit()))
                .toList();
        return new LogWindow(limit, last, hasHeader, 0);
    }

    /** Returns whether, in all columns that have values on both sides, the next rows start near where these end. */
    boolean isCarriedOnBy(Table next) {
        boolean hasCompared = false;
        for (Field field : fields)
            for (Field more : next.fields()) {
                if (!more.name().equals(field.name())) continue;
                double[] before = finiteOf(field);
                double[] after = finiteOf(more);
                if (before.length == 0 || after.length == 0) continue;
                double longestStep = 0;
                for (int i = 1; i < before.length; i++)
                    longestStep = Math.max(longestStep, Math.abs(before[i] - before[i - 1]));
                if (Math.abs(after[0] - before[before.length - 1]) > 2 * longestStep) return false;
                hasCompared = true;
            }
        return hasCompared;
    }

    private static double[] finiteOf(Field field) {
        return DoubleStream.of(field.values().toArray())
                .filter(Double::isFinite)
                .toArray();
    }

    Optional<Table> table() {
        return fields.isEmpty() ? Optional.empty() : Optional.of(new Table(fields, hasHeader, dropped));
    }

    private static Column gaps(int count) {
        return Column.generate(count, row -> Double.NaN);
    }
}
