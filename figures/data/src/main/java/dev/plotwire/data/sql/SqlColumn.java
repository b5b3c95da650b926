package dev.plotwire.data.sql;

import dev.plotwire.data.internal.Decimals;
import dev.plotwire.data.tables.Field;
import dev.plotwire.geometry.Column;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;

/**
 * A column of a relation, with the SQL expressions that read and filter it.
 *
 * @param sql its quoted name
 */
record SqlColumn(String name, String sql, Kind kind, String typeName, Dialect dialect) {
    private static final double YEAR_1 = -62_135_596_800.0;
    private static final double YEAR_10000 = 253_402_300_800.0;
    /** Nanoseconds since 1970 that fit in a long reach no further. */
    private static final double MOST_SECONDS_IN_NANOS = 9.2e9;

    enum Kind {
        FLOAT32,
        FLOAT64,
        INTEGER,
        DECIMAL,
        MONEY,
        DATE,
        TIMESTAMP,
        ZONED_TIMESTAMP,
        OTHER;

        static Kind of(ResultSetMetaData columns, int index, Dialect dialect) throws SQLException {
            String name = String.valueOf(columns.getColumnTypeName(index)).toLowerCase(Locale.ROOT);
            if (name.matches("timestamp(tz)?(_[nm]?s|\\(\\d+\\))?( with(out)? time zone)?"))
                return name.contains("tz") || name.endsWith("with time zone") ? ZONED_TIMESTAMP : TIMESTAMP;
            if (dialect == Dialect.POSTGRESQL && name.equals("money")) return MONEY;
            return switch (columns.getColumnType(index)) {
                case Types.REAL -> FLOAT32;
                case Types.FLOAT -> dialect == Dialect.DUCKDB ? FLOAT32 : FLOAT64;
                case Types.DOUBLE -> FLOAT64;
                case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> INTEGER;
                case Types.DECIMAL, Types.NUMERIC -> DECIMAL;
                case Types.DATE -> DATE;
                case Types.TIMESTAMP -> TIMESTAMP;
                case Types.TIMESTAMP_WITH_TIMEZONE -> ZONED_TIMESTAMP;
                default -> name.matches("u?(big|huge)int") ? DECIMAL : OTHER;
            };
        }
    }

    SqlColumn as(Kind other) {
        return new SqlColumn(name, sql, other, typeName, dialect);
    }

    Field.Type type() {
        return switch (kind) {
            case FLOAT32, FLOAT64, INTEGER, DECIMAL, MONEY -> Field.Type.NUMBER;
            case DATE, TIMESTAMP, ZONED_TIMESTAMP -> Field.Type.DATE;
            case OTHER -> Field.Type.TEXT;
        };
    }

    /** Returns the expression for its values as doubles. */
    String number() {
        if (type() == Field.Type.DATE) return dialect.seconds(sql, kind == Kind.ZONED_TIMESTAMP);
        return dialect.asDouble(kind == Kind.MONEY ? "CAST(" + sql + " AS NUMERIC)" : sql);
    }

    /** Turns a widened float back into its short decimal. An engine would be slow to do that for every row. */
    double asDecimal(double number) {
        return kind == Kind.FLOAT32 ? Decimals.ofFloat(number) : number;
    }

    String text() {
        return "CAST(" + sql + " AS VARCHAR)";
    }

    /** Returns numbers from this column, marked as times if it holds dates. */
    Column typed(Column numbers) {
        return type() == Field.Type.DATE ? numbers.asTimes(ZoneOffset.UTC) : numbers;
    }

    /**
     * Returns a condition that holds at least from one value to another. It compares the bare column with its own type,
     * so that the engine can skip partitions and use indices.
     */
    String roughlyWithin(double from, double to) {
        return bound(" >= ", from, -1) + " AND " + bound(" <= ", to, 1);
    }

    private String bound(String relation, double value, int outward) {
        if (kind == Kind.FLOAT32 || kind == Kind.FLOAT64) return sql + relation + dialect.literal(value);
        if (kind == Kind.INTEGER && Math.abs(value) < 9e18)
            return sql + relation + (long) (value + outward * Math.max(1, Math.ulp(value)));
        double time = value + outward * (kind == Kind.DATE ? 86_400 : 1);
        if (type() != Field.Type.DATE || time <= YEAR_1 || time >= YEAR_10000) return "1 = 1";
        if (typeName.endsWith("_NS") && Math.abs(time) > MOST_SECONDS_IN_NANOS) return "1 = 1";
        LocalDateTime rounded = LocalDateTime.ofEpochSecond((long) time, 0, ZoneOffset.UTC);
        return sql
                + relation
                + (kind == Kind.DATE
                        ? "DATE '" + rounded.toLocalDate() + "'"
                        : dialect.timestamp(rounded, kind == Kind.ZONED_TIMESTAMP, typeName));
    }
}
