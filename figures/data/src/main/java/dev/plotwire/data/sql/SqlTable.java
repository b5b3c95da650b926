package dev.plotwire.data.sql;

import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Points;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.sql.SQLException;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Rows that stay in their {@link Database}. Its sources ask one aggregate query for each view, so that only pixels come
 * back. Columns are named in any case, and hold numbers, dates or timestamps; one without a zone reads as UTC.
 *
 * <p>Making a source scans the rows once, for their extent. A wrong column throws an {@link IllegalArgumentException}
 * that lists the right ones, and a query that fails a {@link QueryException}. So does an engine that cannot answer
 * views.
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
        return new SqlLine(answering(x, y), relation.numeric(x), relation.numeric(y));
    }

    /**
     * Returns a source for a {@code DensityMap} that counts rows. One with a NULL, NaN or infinite coordinate is
     * skipped.
     */
    public ViewSource<PixelGrid> density(String x, String y) {
        return new SqlGrid(
                answering(x, y), relation.numeric(x), relation.numeric(y), Aggregate.COUNT, relation.numeric(x));
    }

    /**
     * Returns a source for a {@code DensityMap} of a third column. For categories it may be of any type, with up to 16
     * values.
     */
    public ViewSource<PixelGrid> density(String x, String y, Aggregate aggregate, String values) {
        if (aggregate == Aggregate.COUNT)
            throw new IllegalArgumentException("A count takes no column of values. Pass only x and y.");
        return new SqlGrid(
                answering(x, y),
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
                // By way of their text, floats add up as the decimals that they stand for.
                : column.kind() == SqlColumn.Kind.FLOAT32
                        ? relation.dialect().asDouble(column.text())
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
        return Table.of(SqlRows.read(relation, mostRows));
    }

    /** Tries an unknown engine with a view of no rows, so that it fails now, and not in every viewer's page. */
    private Relation answering(String x, String y) {
        if (relation.dialect() != Dialect.UNKNOWN) return relation;
        var side = new View.Side(0, 1, 1, Scale.IDENTITY);
        try {
            var unused = new SqlLine(relation.emptied(), relation.numeric(x), relation.numeric(y))
                    .answer(new View(side, side));
            return relation;
        } catch (QueryException e) {
            if (!(e.getCause() instanceof SQLException refusal)) throw e;
            throw new QueryException(
                    relation.engine()
                            + " cannot answer views, as DuckDB, PostgreSQL and Trino can. Plot the columns that read() returns. It said: "
                            + QueryException.reasonOf(refusal),
                    refusal);
        }
    }

    @Override
    public String toString() {
        return "SqlTable" + columns().keySet();
    }
}
