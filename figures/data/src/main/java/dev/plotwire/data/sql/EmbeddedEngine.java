package dev.plotwire.data.sql;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.nio.charset.Charset;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import java.util.Comparator;
import dev.plotwire.data.internal.CsvSettings;
import dev.plotwire.files.FileFormatException;
import java.nio.file.Files;
import java.io.IOException;
import dev.plotwire.files.InputFiles;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.nio.file.Path;
import java.util.Properties;
import dev.plotwire.data.internal.Signatures;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import java.util.UUID;
import java.io.UncheckedIOException;
/** A DuckDB in this process, and the folder in which it keeps what does not fit in memory. */
final class EmbeddedEngine {
    private static final Map<String, String> DATE_FORMATS = Map.of("DMY", "%d/%m/%Y", "MDY", "%m/%d/%Y", "YMD", "%Y/%m/%d");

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
            throw new IllegalStateException("The embedded database needs DuckDB. Add the dependency org.duckdb:duckdb_jdbc.", e);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("The embedded database cannot start: " + e.getMessage(), e);
        }
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(url, settings);
    }

    /** Returns the table function that reads a file. Text is parsed once, and not for each view. */
    String open(Path file, CsvSettings options, Queries queries) throws IOException {
        byte[] start;
        try (InputStream bytes = InputFiles.openAsStored(file)) {
            start = bytes.readNBytes(256);
        }
        Optional<String> kind = Signatures.of(start);
        if (kind.equals(Optional.of(Signatures.PARQUET))) return parquet(file);
        if (kind.isPresent() || InputFiles.extensionOf(file).equals("parquet"))
            throw new FileFormatException(file, "this is " + kind.orElse("no Parquet file") + (kind.isPresent() ? ", and no table." : "."));
        if (start.length == 0) throw new FileFormatException(file, "the file is empty.");
        Path copy = folder.resolve(copies.incrementAndGet() + ".parquet");
        copy.toFile().deleteOnExit();
        String copying = "COPY (SELECT * FROM read_csv(" + pattern(file) + csvArguments(options, start) + ")) TO " + text(copy.toString()) + " (FORMAT parquet)";
        var unused = queries.run(ChronoUnit.FOREVER.getDuration(), statement -> statement.execute(copying));
        return parquet(copy);
    }

    /** Leaves out DuckDB's advice on its own options. */
    static String gistOf(SQLException refusal) {
        return String.valueOf(refusal.getMessage()).lines().takeWhile(line -> !line.isBlank() && !line.startsWith("Possible")).limit(3).collect(Collectors.joining(" "));
    }

    void close() {
        try {
            keeper.close();
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
            }
        } catch (IOException | UncheckedIOException | SQLException e) {
            // It is closed already, or what is left goes when the program ends.
        }
    }

    private static String csvArguments(CsvSettings options, byte[] start) {
        List<String> arguments = new ArrayList<>();
        // All numbers are doubles, since a column may have its first fraction far down.
        arguments.add("auto_type_candidates = ['DOUBLE', 'DATE', 'TIMESTAMP', 'TIMESTAMPTZ', 'VARCHAR']");
        arguments.add("hive_partitioning = false");
        arguments.add(options.missing().stream().map(EmbeddedEngine::text).collect(Collectors.joining(", ", "nullstr = [", "]")));
        if (start.length > 1 && start[0] == 0x1f && start[1] == (byte) 0x8b) arguments.add("compression = 'gzip'");
        if (options.encoding() != null) arguments.add("encoding = " + text(nameOf(options.encoding())));
        if (options.delimiter() != null) arguments.add("delim = " + text(options.delimiter().toString()));
        if (options.decimalMark() != null) arguments.add("decimal_separator = " + text(options.decimalMark().toString()));
        if (options.dateOrder() != null) arguments.add("dateformat = " + text(Objects.requireNonNull(DATE_FORMATS.get(options.dateOrder()))));
        if (options.header() != null) arguments.add("header = " + options.header());
        if (options.skipLines() > 0) arguments.add("skip = " + options.skipLines());
        return ", " + String.join(", ", arguments);
    }

    private static String nameOf(Charset encoding) {
        if (encoding.equals(StandardCharsets.ISO_8859_1)) return "latin-1";
        if (encoding.equals(StandardCharsets.UTF_8) || encoding.equals(StandardCharsets.UTF_16)) return encoding.name().toLowerCase(Locale.ROOT);
        throw new IllegalArgumentException("The embedded database cannot read " + encoding + ". Pass UTF-8, UTF-16 or ISO-8859-1.");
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
