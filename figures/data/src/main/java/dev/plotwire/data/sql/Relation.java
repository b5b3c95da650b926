package dev.plotwire.data.sql;

import dev.plotwire.data.internal.Source;
import dev.plotwire.data.tables.Field;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table or a query, with its columns.
 *
 * @param engine the name of the product that holds it
 * @param from what follows FROM
 */
record Relation(QueryRunner queries, String engine, String from, List<SqlColumn> columns) {
    /** Reads a relation's columns. The function builds its FROM clause, given a function that quotes names. */
    static Relation describe(QueryRunner queries, Function<UnaryOperator<String>, String> source) {
        return queries.run(statement -> {
            DatabaseMetaData engine = statement.getConnection().getMetaData();
            Dialect dialect = Dialect.of(engine.getDatabaseProductName());
            String mark = engine.getIdentifierQuoteString().isBlank() ? "\"" : engine.getIdentifierQuoteString();
            UnaryOperator<String> quoted = name -> mark + name.replace(mark, mark + mark) + mark;
            // Some engines refuse AS before a table's alias.
            String from = source.apply(quoted) + " t";
            try (ResultSet none = statement.executeQuery("SELECT * FROM " + from + " WHERE 1 = 0")) {
                ResultSetMetaData found = none.getMetaData();
                List<SqlColumn> columns = new ArrayList<>();
                for (int i = 1; i <= found.getColumnCount(); i++) {
                    String name = found.getColumnLabel(i);
                    String type = String.valueOf(found.getColumnTypeName(i));
                    columns.add(new SqlColumn(
                            name, "t." + quoted.apply(name), SqlColumn.Kind.of(found, i, dialect), type, dialect));
                }
                return new Relation(queries, engine.getDatabaseProductName(), from, List.copyOf(columns));
            }
        });
    }

    Dialect dialect() {
        return Dialect.of(engine);
    }

    /** Returns the same columns without a row, on which a query can be tried at no cost. */
    Relation emptied() {
        return new Relation(queries, engine, "(SELECT * FROM " + from + " WHERE 1 = 0) t", columns);
    }

    /** Finds a column. Only names that come from the engine ever get into a query. */
    SqlColumn column(String name) {
        return Stream.concat(
                        columns.stream().filter(column -> column.name().equals(name)),
                        columns.stream().filter(column -> column.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no column " + Source.quoted(name)
                        + ". The columns are: " + namesOf(columns.stream())));
    }

    SqlColumn numeric(String name) {
        SqlColumn column = column(name);
        if (column.type() != Field.Type.TEXT) return column;
        throw new IllegalArgumentException("The column " + Source.quoted(name) + " is of type " + column.typeName()
                + ". The columns of numbers or times are: "
                + namesOf(columns.stream().filter(other -> other.type() != Field.Type.TEXT)));
    }

    /** Returns the rows whose x and y lie in ranges, as doubles named x and y, with any further expressions. */
    String rowsWithin(SqlColumn x, SqlColumn y, String further, String roughly, String exactly) {
        return "(SELECT * FROM (SELECT " + x.number() + " AS x, " + y.number() + " AS y" + further + " FROM " + from
                + " WHERE " + roughly + ") AS numbers WHERE " + exactly + ") AS seen";
    }

    /** Points that span the extent of the data on any scale, and the number of rows. */
    record DataExtent(Points points, long rows) {}

    DataExtent extentOf(SqlColumn x, SqlColumn y) {
        String ends = "min(#), min(CASE WHEN # > 0 THEN # END), max(CASE WHEN # < 1 THEN # END), max(#)";
        double[] found = new double[9];
        String rows = rowsWithin(
                x, y, "", "1 = 1", dialect().isFinite("x") + " AND " + dialect().isFinite("y"));
        String sql = "SELECT " + ends.replace("#", "x") + ", " + ends.replace("#", "y") + ", count(*) FROM " + rows;
        queries.forEachRow(sql, row -> {
            for (int i = 0; i < found.length; i++) found[i] = QueryRunner.number(row, i + 1);
        });
        IntFunction<Column> from =
                first -> Column.generate(4, i -> Double.isNaN(found[first + i]) ? found[first] : found[first + i]);
        return new DataExtent(Points.of(x.typed(from.apply(0)), y.typed(from.apply(4))), (long) found[8]);
    }

    private static String namesOf(Stream<SqlColumn> some) {
        return some.map(SqlColumn::name).collect(Collectors.joining(", "));
    }
}
