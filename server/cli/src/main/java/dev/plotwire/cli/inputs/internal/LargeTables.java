package dev.plotwire.cli.inputs.internal;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.Signatures;
import dev.plotwire.data.sql.Database;
import dev.plotwire.data.sql.SqlTable;
import dev.plotwire.data.tables.TableOptions;
import dev.plotwire.files.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Opens the tables that go through DuckDB: Parquet files, and text that would not fit in the heap. */
final class LargeTables {
    /** A Parquet file with more rows than this stays where it is. */
    private static final int MOST_ROWS = 1_000_000;

    private static final int USUAL_GZIP_RATIO = 4;

    private LargeTables() {}

    static boolean isParquet(Path file) throws IOException {
        if (!Files.isRegularFile(file)) return false;
        try (InputStream bytes = InputFiles.openAsStored(file)) {
            return InputFiles.extensionOf(file).equals("parquet")
                    || Signatures.of(bytes.readNBytes(8)).equals(Optional.of(Signatures.PARQUET));
        }
    }

    /** Short numbers take more room in memory than as text, and plots need some too. */
    static boolean exceedsHeap(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) * (file.toString().endsWith(".gz") ? USUAL_GZIP_RATIO : 1)
                        > Runtime.getRuntime().maxMemory() / 4;
    }

    static Content read(Path file, TableOptions options, ReadListener listener) throws IOException {
        Database database = Database.embedded().timeLimit(Duration.ofMinutes(10));
        Content content = null;
        try {
            SqlTable table = database.file(file, options, listener);
            long rows = table.rows();
            boolean fits = rows <= MOST_ROWS
                    && rows * table.columns().size() * 64 < Runtime.getRuntime().maxMemory()
                    && !exceedsHeap(file);
            content = fits ? new Content.OfTable(table.read((int) rows)) : new Content.OfLargeTable(table, database);
            return content;
        } finally {
            if (!(content instanceof Content.OfLargeTable)) database.close();
        }
    }
}
