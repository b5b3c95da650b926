package dev.plotwire.data.sql;

import dev.plotwire.data.tables.Field;
import dev.plotwire.geometry.Column;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows into columns. A known engine converts their values itself; any other is asked for nothing but its rows.
 */
final class SqlRows {
    private SqlRows() {}

    static Map<String, Column> read(Relation relation, int mostRows) {
        List<Values> columns = relation.columns().stream().map(Values::new).toList();
        String sql = relation.dialect() == Dialect.UNKNOWN
                ? "SELECT * FROM " + relation.from()
                : relation.columns().stream()
                        .map(column -> column.type() == Field.Type.TEXT ? column.text() : column.number())
                        .collect(
                                Collectors.joining(", ", "SELECT ", " FROM " + relation.from() + " LIMIT " + mostRows));
        if (mostRows > 0)
            relation.queries().stream(sql, mostRows, row -> {
                for (int i = 0; i < columns.size(); i++) columns.get(i).add(row, i + 1);
            });
        Map<String, Column> read = new LinkedHashMap<>();
        for (Values values : columns) {
            String name = values.column.name();
            // A join may give two columns one name.
            read.put(read.containsKey(name) ? name + " (" + (read.size() + 1) + ")" : name, values.all());
        }
        return read;
    }

    private static final class Values {
        private final DoubleStream.Builder numbers = DoubleStream.builder();
        private final Map<String, Integer> codes = new LinkedHashMap<>();
        private SqlColumn column;
        private boolean hasValue;
        private boolean knowsJavaTime = true;

        Values(SqlColumn column) {
            this.column = column;
        }

        void add(ResultSet row, int index) throws SQLException {
            boolean isRaw = column.dialect() == Dialect.UNKNOWN;
            // SQLite knows the type of an expression only once it has a value.
            if (isRaw && !hasValue) column = column.as(SqlColumn.Kind.of(row.getMetaData(), index, Dialect.UNKNOWN));
            double value = switch (column.type()) {
                case TEXT -> codeOf(row.getString(index));
                case NUMBER -> column.asDecimal(QueryRunner.number(row, index));
                case DATE -> isRaw ? secondsOf(instantAt(row, index)) : QueryRunner.number(row, index);
            };
            hasValue |= !Double.isNaN(value);
            numbers.add(value);
        }

        private double codeOf(@Nullable String text) {
            return text == null ? Double.NaN : codes.computeIfAbsent(text, fresh -> codes.size());
        }

        private static double secondsOf(@Nullable Instant time) {
            return time == null ? Double.NaN : time.getEpochSecond() + time.getNano() / 1e9;
        }

        @SuppressWarnings("JavaUtilDate")
        private @Nullable Instant instantAt(ResultSet row, int index) throws SQLException {
            if (row.getObject(index) == null) return null;
            try {
                if (knowsJavaTime)
                    return switch (column.kind()) {
                        case DATE ->
                            row.getObject(index, LocalDate.class).atStartOfDay().toInstant(ZoneOffset.UTC);
                        case TIMESTAMP ->
                            row.getObject(index, LocalDateTime.class).toInstant(ZoneOffset.UTC);
                        default -> row.getObject(index, OffsetDateTime.class).toInstant();
                    };
            } catch (SQLException | RuntimeException olderDriver) {
                knowsJavaTime = false;
            }
            Calendar utc = Calendar.getInstance(TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ROOT);
            Timestamp time = column.kind() == SqlColumn.Kind.DATE
                    ? new Timestamp(row.getDate(index, utc).getTime())
                    : row.getTimestamp(index, utc);
            return time.toInstant();
        }

        Column all() {
            Column values = Column.of(numbers.build().toArray());
            return column.type() == Field.Type.TEXT
                    ? values.asCategories(List.copyOf(codes.keySet()))
                    : column.typed(values);
        }
    }
}
