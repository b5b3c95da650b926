package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import dev.plotwire.geometry.Column;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Immutable columns of equal length, with names. */
public final class Table {
    private final List<Field> fields;
    private final boolean hasHeader;
    private final long droppedRows;

    Table(List<Field> fields, boolean hasHeader) {
        this(fields, hasHeader, 0);
    }

    Table(List<Field> fields, boolean hasHeader, long droppedRows) {
        this.droppedRows = droppedRows;
        this.fields = List.copyOf(fields);
        this.hasHeader = hasHeader;
    }

    /** Makes a table of equally long columns, in the map's order. Times are dates, and categories are text. */
    public static Table of(Map<String, Column> columns) {
        if (columns.values().stream().map(Column::size).distinct().count() != 1)
            throw new IllegalArgumentException(
                    "A table needs at least one column, and all equally long, but these are " + columns + ".");
        return new Table(
                columns.entrySet().stream()
                        .map(named -> {
                            Column values = named.getValue();
                            Field.Type type = values.timeZone().isPresent()
                                    ? Field.Type.DATE
                                    : values.categoryNames().isEmpty() ? Field.Type.NUMBER : Field.Type.TEXT;
                            return new Field(named.getKey(), type, values, values.categoryNames(), "");
                        })
                        .toList(),
                true);
    }

    /** Returns the number of rows, without the header. */
    public int rows() {
        return fields.get(0).values().size();
    }

    /** Returns how many earlier rows of a followed log have left its window. For any other table that is 0. */
    public long droppedRows() {
        return droppedRows;
    }

    /** Returns the columns from left to right. There is at least one. */
    public List<Field> fields() {
        return fields;
    }

    /** Returns whether the names are the file's. Otherwise they are "column 1", "column 2" and so on. */
    public boolean hasHeader() {
        return hasHeader;
    }

    /**
     * Finds a column by its name, whatever its case; an exact match wins. Failing that, "2" is the second column.
     *
     * @throws IllegalArgumentException if there is none; the message lists those there are
     */
    public Field field(String name) {
        String wanted = Normalizer.normalize(name, Normalizer.Form.NFC).strip();
        for (Field field : fields) if (field.name().equals(wanted)) return field;
        for (Field field : fields) if (field.name().equalsIgnoreCase(wanted)) return field;
        if (wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= fields.size())
            return fields.get(Integer.parseInt(wanted) - 1);
        throw new IllegalArgumentException("There is no column " + Source.quoted(name) + ". The columns are: "
                + fields.stream().map(Field::name).collect(Collectors.joining(", ")));
    }

    /** Returns the values of {@link #field}, as plots take them. */
    public Column column(String name) {
        return field(name).values();
    }

    /**
     * Returns this table with dates for the times that it spells in other ways. A column that is named as a time and
     * counts seconds, or fractions of them, since 1970 becomes dates. A time of day, or an hour and a minute, is added
     * to the date beside it; with no date, a time runs from 1 January 1970. Columns named year, month and day give a
     * last column, "date".
     */
    public Table withTimes() {
        return new Table(TimeColumns.in(fields), hasHeader, droppedRows);
    }

    @Override
    public String toString() {
        return "Table[" + rows() + " rows of " + fields + "]";
    }
}
