package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IsoTimes;
import dev.plotwire.geometry.Column;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One column of a table. */
public final class Field {
    /** What the cells of a column hold. */
    public enum Type {
        /** Numbers. */
        NUMBER,
        /** Seconds since 1970, which an axis shows as UTC. A time without an offset reads as it is written. */
        DATE,
        /** Indices into {@link #categoryNames}, which an axis shows by name. */
        TEXT
    }

    private final String name;
    private final Type type;
    private final Column values;
    private final List<String> categories;
    private final String unit;

    Field(String name, Type type, Column values, List<String> categories, String unit) {
        this.unit = unit;
        this.name = name;
        this.type = type;
        this.values = values;
        this.categories = categories;
    }

    static Field dates(String name, Column seconds) {
        return new Field(name, Type.DATE, seconds.asTimes(ZoneOffset.UTC), List.of(), "");
    }

    /** Returns the name, which no other column of the table has. */
    public String name() {
        return name;
    }

    /** Returns what the values stand for. */
    public Type type() {
        return type;
    }

    /** Returns what the file writes beside the numbers, such as "°C", "R$" or "%"; or else the empty string. */
    public String unit() {
        return unit;
    }

    /** Returns a value per row, with NaN for a missing one. */
    public Column values() {
        return values;
    }

    /** Returns the distinct texts in the order in which they first appear; none for numbers and dates. */
    public List<String> categoryNames() {
        return categories;
    }

    /** Returns a row's value as text: a date in ISO form, and the empty string for a missing one. */
    public String text(int row) {
        return exactTextOf(values.get(row));
    }

    /**
     * Does the same for any value that this column could hold, such as its least. Unlike {@link Column#textOf}, it
     * keeps all digits.
     */
    public String exactTextOf(double value) {
        if (Double.isNaN(value)) return "";
        if (type == Type.TEXT) return categories.get((int) value);
        if (type == Type.NUMBER)
            return Double.isInfinite(value)
                    ? Double.toString(value)
                    : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return IsoTimes.of(value);
    }

    /** Returns the count, the sum and the range of the values that are not missing. It takes a pass over them. */
    public DoubleSummaryStatistics summary() {
        return IntStream.range(0, values.size())
                .mapToDouble(values::get)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    /** Returns the other rows, without the categories that only these had. */
    Field without(BitSet rows) {
        if (rows.isEmpty()) return this;
        int[] kept =
                IntStream.range(0, values.size()).filter(row -> !rows.get(row)).toArray();
        Column rest = type != Type.TEXT
                ? values.pick(kept.length, i -> kept[i])
                : Column.categories(Arrays.stream(kept)
                        .mapToObj(row -> Double.isNaN(values.get(row)) ? null : text(row))
                        .toList());
        return new Field(name, type, rest, rest.categoryNames(), unit);
    }

    @Override
    public String toString() {
        return name + " (" + type.name().toLowerCase(Locale.ROOT) + ")";
    }
}
