package dev.plotwire.data.sql;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.data.tables.TableOptions;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A SQL engine that reduces data where they lie. DuckDB, Trino and PostgreSQL answer views, and any engine can be
 * {@linkplain SqlTable#read read}; the program brings the JDBC driver. Each query takes a connection of its own, so a
 * broken one is never used again.
 */
public final class Database implements AutoCloseable {
    private final QueryRunner queries;
    private final @Nullable EmbeddedEngine embedded;

    private Database(QueryRunner.Connector connector, @Nullable EmbeddedEngine embedded) {
        queries = new QueryRunner(connector);
        this.embedded = embedded;
    }

    /**
     * Starts DuckDB inside this program, for {@link #file}s. It takes up to 1 GB beside the heap.
     *
     * @throws IllegalStateException if {@code org.duckdb:duckdb_jdbc} is not on the class path
     */
    public static Database embedded() {
        var engine = new EmbeddedEngine();
        return new Database(engine::connect, engine);
    }

    /** Connects to a JDBC address, such as {@code jdbc:trino://host:8080?user=me}, when there is a query. */
    public static Database at(String url) {
        return new Database(() -> DriverManager.getConnection(url), null);
    }

    /** Takes connections from a pool or any other data source, and closes each after its query. */
    public static Database of(DataSource connections) {
        return new Database(connections::getConnection, null);
    }

    /** Sets how long a query may take, with its wait for a turn, and returns this database. Default: 1 minute. */
    public Database timeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero())
            throw new IllegalArgumentException("A time limit of " + limit + " leaves no time. Pass more than 0.");
        queries.timeLimit = limit;
        return this;
    }

    /**
     * Sets how many queries may run at once, for all plots and viewers together, and returns this database. Default: 4.
     */
    public Database maxQueries(int count) {
        if (count < 1) throw new IllegalArgumentException("Cannot run " + count + " queries at once. Pass 1 or more.");
        queries.runAtMost(count);
        return this;
    }

    /**
     * Finds a table by the parts of its name, such as catalog, schema and table. Each is quoted, so its case may
     * matter.
     */
    public SqlTable table(String... name) {
        if (name.length == 0) throw new IllegalArgumentException("A table needs a name.");
        return new SqlTable(
                Relation.describe(queries, quoted -> Stream.of(name).map(quoted).collect(Collectors.joining("."))));
    }

    /**
     * Takes the rows of a SELECT statement. It is run as it stands, so it must hold no text that a viewer has typed.
     */
    public SqlTable query(String select) {
        String bare = select.strip();
        // On a line of its own, in case the statement ends with a comment.
        return new SqlTable(Relation.describe(
                queries, quoted -> "(" + (bare.endsWith(";") ? bare.substring(0, bare.length() - 1) : bare) + "\n)"));
    }

    /**
     * Opens a Parquet file where it lies, or copies delimited text to a temporary database file. This needs an
     * {@link #embedded} database.
     */
    public SqlTable file(Path file) throws IOException {
        return file(file, TableOptions.defaults());
    }

    /** Opens a file, with options for delimited text. Warnings are logged. */
    public SqlTable file(Path file, TableOptions options) throws IOException {
        return file(file, options, ReadListener.LOGGING);
    }

    /**
     * Opens a file, and tells a listener of warnings and progress. Text is read as by {@link TableFiles#readInParts}.
     */
    public SqlTable file(Path file, TableOptions options, ReadListener listener) throws IOException {
        if (embedded == null)
            throw new IllegalStateException(
                    "Only Database.embedded() opens files. Pass a table or a query to this one.");
        try {
            String rows = embedded.open(file, options, listener);
            return new SqlTable(Relation.describe(queries, quoted -> rows));
        } catch (QueryException e) {
            if (e.getCause() instanceof SQLException refusal)
                throw new FileFormatException(file, QueryException.reasonOf(refusal));
            throw e;
        }
    }

    /** Cancels the queries under way, and deletes any temporary files. */
    @Override
    public void close() {
        queries.close();
        if (embedded != null) embedded.close();
    }
}
