package dev.plotwire.data.sql;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The SQL syntax that differs between engines. */
enum Dialect {
    DUCKDB,
    POSTGRESQL,
    TRINO,
    /** Any other engine. It gets Trino's syntax, which is close to the standard, and may reject it. */
    UNKNOWN;

    static Dialect of(String productName) {
        return switch (productName) {
            case "DuckDB" -> DUCKDB;
            case "PostgreSQL" -> POSTGRESQL;
            case "Trino" -> TRINO;
            default -> UNKNOWN;
        };
    }

    String asDouble(String expression) {
        return "CAST(" + expression + (this == POSTGRESQL ? " AS DOUBLE PRECISION)" : " AS DOUBLE)");
    }

    /** Returns a literal for a finite number. It contains only digits, a sign, a point and an E. */
    String literal(double number) {
        if (!Double.isFinite(number))
            throw new IllegalArgumentException("A query cannot hold the number " + number + ".");
        return asDouble("'" + number + "'");
    }

    /** NaN is either greater than all numbers or not comparable, so this leaves it out too. */
    String isFinite(String expression) {
        return expression + " BETWEEN " + literal(-Double.MAX_VALUE) + " AND " + literal(Double.MAX_VALUE);
    }

    /** Returns the seconds since 1970. A time without a zone reads as UTC, whatever the session's zone. */
    String seconds(String column, boolean hasZone) {
        return switch (this) {
            // It has no epoch for zoned nanoseconds.
            case DUCKDB -> "epoch(" + (hasZone ? "CAST(" + column + " AS TIMESTAMPTZ)" : column) + ")";
            case POSTGRESQL -> asDouble("extract(epoch FROM " + column + ")");
            case TRINO, UNKNOWN ->
                "to_unixtime(" + (hasZone ? column : "with_timezone(CAST(" + column + " AS TIMESTAMP(6)), 'UTC')")
                        + ")";
        };
    }

    /** Returns a timestamp literal that a column of a type can be compared with. */
    String timestamp(LocalDateTime time, boolean hasZone, String typeName) {
        String text = time.format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT));
        if (!hasZone) return "TIMESTAMP '" + text + "'";
        return switch (this) {
            case DUCKDB -> "CAST('" + text + "+00' AS " + typeName + ")";
            case POSTGRESQL -> "TIMESTAMP WITH TIME ZONE '" + text + "+00'";
            case TRINO, UNKNOWN -> "TIMESTAMP '" + text + " UTC'";
        };
    }

    /** Returns the aggregate that gives a value where a key is at its "min" or "max". */
    String valueAt(String end, String value, String key) {
        return this == POSTGRESQL
                ? "(" + end + "(ARRAY[" + key + ", " + value + "]) FILTER (WHERE " + key + " IS NOT NULL))[2]"
                : end + "_by(" + value + ", " + key + ")";
    }
}
