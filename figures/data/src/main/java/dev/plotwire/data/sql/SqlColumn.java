package dev.plotwire.data.sql;

import dev.plotwire.data.tables.Field;
import dev.plotwire.geometry.Column;
import java.sql.Types;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;

/**
 * A column of a relation, and how to speak of it.
 *
 * @param sql its quoted name
 */
record SqlColumn(String name, String sql, Kind kind, String typeName, Dialect dialect) {
    private static final double YEAR_1 = -62_135_596_800.0;
    private static final double YEAR_10000 = 253_402_300_800.0;

    enum Kind {
        REAL,
        INTEGER,
        DECIMAL,
        DATE,
        TIMESTAMP,
        ZONED_TIMESTAMP,
        OTHER;

        static Kind of(int jdbcType, String typeName) {
            String name = typeName.toLowerCase(Locale.ROOT);
            if (name.matches("timestamp(_n?m?s|tz|\\(\\d+\\))?( with(out)? time zone)?"))
                return name.endsWith("tz") || name.endsWith("with time zone") ? ZONED_TIMESTAMP : TIMESTAMP;
            return switch (jdbcType) {
                case Types.DOUBLE, Types.FLOAT, Types.REAL -> REAL;
                case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> INTEGER;
                case Types.DECIMAL, Types.NUMERIC -> DECIMAL;
                case Types.DATE -> DATE;
                default -> name.matches("u?(big|huge)int") ? DECIMAL : OTHER;
            };
        }
    }

    Field.Type type() {
        return switch (kind) {
            case REAL, INTEGER, DECIMAL -> Field.Type.NUMBER;
            case DATE, TIMESTAMP, ZONED_TIMESTAMP -> Field.Type.DATE;
            case OTHER -> Field.Type.TEXT;
        };
    }

    /** Returns the expression for its values as doubles. */
    String number() {
        return type() == Field.Type.DATE ? dialect.seconds(sql, kind == Kind.ZONED_TIMESTAMP) : dialect.asDouble(sql);
    }

    String text() {
        return "CAST(" + sql + " AS VARCHAR)";
    }

    /** Returns numbers from this column as what they stand for. */
    Column meaning(Column numbers) {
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
        if (kind == Kind.REAL) return sql + relation + dialect.literal(value);
        if (kind == Kind.INTEGER && Math.abs(value) < 9e18)
            return sql + relation + (long) (value + outward * Math.max(1, Math.ulp(value)));
        double time = value + outward * (kind == Kind.DATE ? 86_400 : 1);
        if (type() != Field.Type.DATE || time <= YEAR_1 || time >= YEAR_10000) return "1 = 1";
        LocalDateTime rounded = LocalDateTime.ofEpochSecond((long) time, 0, ZoneOffset.UTC);
        return sql
                + relation
                + (kind == Kind.DATE
                        ? "DATE '" + rounded.toLocalDate() + "'"
                        : dialect.timestamp(rounded, kind == Kind.ZONED_TIMESTAMP));
    }
}
