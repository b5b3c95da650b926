package dev.plotwire.data.sql;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.ViewSource;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows that stay in their {@link Database}. Its sources ask one aggregate query for each view, so that only pixels come
 * back. Columns are named in any case, and hold numbers, dates or timestamps; one without a zone reads as UTC.
 *
 * <p>Making a source scans the rows once, for their extent. A wrong column throws an {@link IllegalArgumentException}
 * that lists the right ones, and a query that fails a {@link QueryException}.
 */
public final class SqlTable {
    private final Relation relation;

    SqlTable(Relation relation) {
        this.relation = relation;
    }

    /**
     * Returns a source for {@code Lines} through the rows, in the order of x. A row without a finite x is skipped, and
     * one without a finite y is a gap.
     */
    public ViewSource<Points> line(String x, String y) {
        return new SqlLine(relation, relation.numeric(x), relation.numeric(y));
    }

    /**
     * Returns a source for a {@code DensityMap} that counts rows. One with a NULL, NaN or infinite coordinate is
     * skipped.
     */
    public ViewSource<PixelGrid> density(String x, String y) {
        return new SqlGrid(relation, relation.numeric(x), relation.numeric(y), Aggregate.COUNT, relation.numeric(x));
    }

    /**
     * Returns a source for a {@code DensityMap} of a third column. For categories it may be of any type, with up to 16
     * values.
     */
    public ViewSource<PixelGrid> density(String x, String y, Aggregate aggregate, String values) {
        if (aggregate == Aggregate.COUNT)
            throw new IllegalArgumentException("A count takes no column of values. Pass only x and y.");
        return new SqlGrid(
                relation,
                relation.numeric(x),
                relation.numeric(y),
                aggregate,
                aggregate == Aggregate.CATEGORIES ? relation.column(values) : relation.numeric(values));
    }

    /**
     * Returns the names of the columns, in order, with their types. All that is neither a number nor a time counts as
     * text.
     */
    public Map<String, Field.Type> columns() {
        Map<String, Field.Type> types = new LinkedHashMap<>();
        relation.columns().forEach(column -> types.put(column.name(), column.type()));
        return Collections.unmodifiableMap(types);
    }

    /** Counts the rows, with a query. */
    public long rows() {
        long[] count = {0};
        relation.queries().forEachRow("SELECT count(*) FROM " + relation.from(), row -> count[0] = row.getLong(1));
        return count[0];
    }

    /** Summarizes a column's finite values, with a query. Times count in seconds since 1970, and each text as 0. */
    public DoubleSummaryStatistics summary(String name) {
        SqlColumn column = relation.column(name);
        var summary = new DoubleSummaryStatistics();
        String value = column.type() == Field.Type.TEXT
                ? "CASE WHEN " + column.sql() + " IS NOT NULL THEN 0 END"
                : column.number();
        relation.queries()
                .forEachRow(
                        "SELECT count(v), min(v), max(v), sum(v) FROM (SELECT " + value + " AS v FROM "
                                + relation.from() + ") AS numbers WHERE "
                                + relation.dialect().isFinite("v"),
                        row -> summary.combine(new DoubleSummaryStatistics(
                                row.getLong(1), row.getDouble(2), row.getDouble(3), row.getDouble(4))));
        return summary;
    }

    /** Reads up to some rows into memory, in the order in which the database gives them. NULL is a missing value. */
    public Table read(int mostRows) {
        if (mostRows < 0) throw new IllegalArgumentException("Cannot read " + mostRows + " rows. Pass 0 or more.");
        List<SqlColumn> columns = relation.columns();
        List<DoubleStream.Builder> numbers =
                columns.stream().map(column -> DoubleStream.builder()).toList();
        List<Map<String, Integer>> codes = columns.stream()
                .<Map<String, Integer>>map(column -> new LinkedHashMap<>())
                .toList();
        relation.queries()
                .forEachRow(
                        columns.stream()
                                .map(column -> column.type() == Field.Type.TEXT ? column.text() : column.number())
                                .collect(Collectors.joining(
                                        ", ", "SELECT ", " FROM " + relation.from() + " LIMIT " + mostRows)),
                        row -> {
                            for (int i = 0; i < columns.size(); i++) {
                                boolean isText = columns.get(i).type() == Field.Type.TEXT;
                                numbers.get(i)
                                        .add(
                                                isText
                                                        ? codeOf(row.getString(i + 1), codes.get(i))
                                                        : Queries.number(row, i + 1));
                            }
                        });
        Map<String, Column> read = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            SqlColumn column = columns.get(i);
            Column values = Column.of(numbers.get(i).build().toArray());
            read.put(
                    column.name(),
                    column.type() == Field.Type.TEXT
                            ? values.asCategories(List.copyOf(codes.get(i).keySet()))
                            : column.meaning(values));
        }
        return Table.of(read);
    }

    private static double codeOf(@Nullable String text, Map<String, Integer> codes) {
        return text == null ? Double.NaN : codes.computeIfAbsent(text, fresh -> codes.size());
    }

    @Override
    public String toString() {
        return "SqlTable" + columns().keySet();
    }
}
