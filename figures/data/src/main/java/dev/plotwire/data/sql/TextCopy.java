package dev.plotwire.data.sql;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.data.tables.TableOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/**
 * Copies delimited text into a DuckDB table. Our own reader parses it, so that a file reads alike whatever its size.
 */
final class TextCopy {

    private final Connection connection;
    private final String catalog;
    private List<Field> last = List.of();

    private TextCopy(Connection connection, String catalog) {
        this.connection = connection;
        this.catalog = catalog;
    }

    /** Fills an attached catalog, and returns the table as a query names it. */
    static String make(Connection connection, String catalog, Path file, TableOptions options, ReadListener listener)
            throws IOException, SQLException {
        var copy = new TextCopy(connection, catalog);
        try {
            TableFiles.readInParts(file, options, listener, part -> {
                try {
                    copy.declare(part.fields());
                    copy.append(part);
                } catch (SQLException e) {
                    // The reader's consumer can throw nothing checked.
                    throw new QueryException("The copy failed.", e);
                }
            });
        } catch (QueryException e) {
            if (e.getCause() instanceof SQLException refusal) throw refusal;
            throw e;
        }
        Set<String> taken = new HashSet<>();
        return IntStream.range(0, copy.last.size())
                .mapToObj(i -> {
                    String name = copy.last.get(i).name();
                    // DuckDB takes names that differ in case for the same.
                    if (!taken.add(name.toLowerCase(Locale.ROOT))) name += " (" + (i + 1) + ")";
                    return "c" + i + " AS \"" + name.replace("\"", "\"\"") + '"';
                })
                .collect(Collectors.joining(", ", "(SELECT ", " FROM " + catalog + ".cells)"));
    }

    private void declare(List<Field> fields) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (last.isEmpty())
                statement.execute(IntStream.range(0, fields.size())
                        .mapToObj(i -> "c" + i + " " + typeOf(fields.get(i)))
                        .collect(Collectors.joining(", ", "CREATE TABLE " + catalog + ".cells (", ")")));
            // Only a column that has been empty so far changes its type.
            for (int i = 0; i < last.size(); i++)
                if (fields.get(i).type() != last.get(i).type())
                    statement.execute("ALTER TABLE " + catalog + ".cells ALTER c" + i + " TYPE " + typeOf(fields.get(i))
                            + " USING NULL");
        }
        last = fields;
    }

    private void append(Table part) throws SQLException {
        try (DuckDBAppender rows = connection.unwrap(DuckDBConnection.class).createAppender(catalog, "main", "cells")) {
            for (int row = 0; row < part.rows(); row++) {
                rows.beginRow();
                for (Field field : part.fields()) {
                    double value = field.values().get(row);
                    if (Double.isNaN(value)) rows.appendNull();
                    else if (field.type() == Field.Type.NUMBER) rows.append(value);
                    else if (field.type() == Field.Type.DATE) rows.appendEpochMicros(Math.round(value * 1e6));
                    else rows.append(field.text(row));
                }
                rows.endRow();
            }
            rows.flush();
        }
    }

    private static String typeOf(Field field) {
        return switch (field.type()) {
            case NUMBER -> "DOUBLE";
            case DATE -> "TIMESTAMP";
            case TEXT -> "VARCHAR";
        };
    }
}
