package dev.plotwire.data.sql;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.Signatures;
import dev.plotwire.data.tables.TableOptions;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A DuckDB in this process, and the folder in which it keeps what does not fit in memory. */
final class EmbeddedEngine {

    private final String url = "jdbc:duckdb:memory:plotwire-" + UUID.randomUUID();
    private final Properties settings = new Properties();
    private final AtomicInteger copies = new AtomicInteger();
    private final Path folder;
    /** The engine lives as long as any connection to it. */
    private final Connection keeper;

    EmbeddedEngine() {
        try {
            Class.forName("org.duckdb.DuckDBDriver");
            folder = Files.createTempDirectory("plotwire-sql");
            folder.toFile().deleteOnExit();
            settings.setProperty("memory_limit", "1GB");
            settings.setProperty("temp_directory", folder.resolve("spill").toString());
            settings.setProperty("autoinstall_known_extensions", "false");
            keeper = connect();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "The embedded database needs DuckDB. Add the dependency org.duckdb:duckdb_jdbc.", e);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("The embedded database cannot start: " + e.getMessage(), e);
        }
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(url, settings);
    }

    /** Returns a file's rows as a query names them. Text is parsed once, and not for each view. */
    String open(Path file, TableOptions options, ReadListener listener) throws IOException {
        byte[] start;
        try (InputStream bytes = InputFiles.openAsStored(file)) {
            start = bytes.readNBytes(256);
        }
        Optional<String> kind = Signatures.of(start);
        if (kind.equals(Optional.of(Signatures.PARQUET))) return parquet(file);
        if (kind.isPresent() || InputFiles.extensionOf(file).equals("parquet"))
            throw new FileFormatException(
                    file, "this is " + kind.orElse("no Parquet file") + (kind.isPresent() ? ", and no table." : "."));
        String catalog = "copy" + copies.incrementAndGet();
        for (String ending : List.of(".db", ".db.wal"))
            folder.resolve(catalog + ending).toFile().deleteOnExit();
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("ATTACH " + text(folder.resolve(catalog + ".db").toString()) + " AS " + catalog);
            // One transaction, since each commit would be written twice.
            connection.setAutoCommit(false);
            String rows = TextCopy.make(connection, catalog, file, options, listener);
            connection.commit();
            return rows;
        } catch (SQLException e) {
            throw new IOException(file + " could not be copied to a temporary file: " + QueryException.reasonOf(e), e);
        }
    }

    void close() {
        try {
            keeper.close();
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        } catch (IOException | UncheckedIOException | SQLException e) {
            // It is closed already, or what is left goes when the program ends.
        }
    }

    private static String parquet(Path file) {
        return "read_parquet(" + pattern(file) + ", hive_partitioning = false)";
    }

    /** DuckDB takes a name as a pattern. */
    private static String pattern(Path file) {
        return text(file.toAbsolutePath().toString().replaceAll("[\\[*?]", "[$0]"));
    }

    private static String text(String value) {
        return "'" + value.replace("'", "''") + "'";
    }
}
