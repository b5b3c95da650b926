package dev.plotwire.data.tables;

import dev.plotwire.files.InputFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The files that rotations have left beside a log, such as {@code run.csv.1} and {@code run.csv-20240131.gz}, from the
 * copy of a file that was being read onward. They are open, so a further rotation does not disturb them.
 */
final class RotatedFiles implements Closeable {
    private static final int MOST_ATTEMPTS = 20;

    /** Oldest first. The first one, if any, is the copy, and stands after what was read. */
    private final Deque<InputStream> files = new ArrayDeque<>();

    private @Nullable FileTime newest;

    private RotatedFiles() {}

    /**
     * Finds the copy of a file and the files that came after it.
     *
     * @param next the start of the file that has the log's name now, which may itself have been rotated since
     */
    static RotatedFiles find(Path log, LogFile old, Fingerprint next) throws IOException {
        var found = new RotatedFiles();
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            try {
                Map<Path, FileTime> listed = list(log, old.copiedSince);
                boolean hasCopy = found.open(listed, old.fingerprint(), next);
                // A rotation that is under way renames and packs files, so a listing counts only if it stays.
                if (listed.equals(list(log, old.copiedSince))) {
                    if (!hasCopy) found.close();
                    return found;
                }
            } catch (NoSuchFileException | AccessDeniedException | ZipException | UncheckedIOException changing) {
                // The next attempt lists them again.
            }
            found.close();
        }
        return found;
    }

    /** Returns whether the copy was found. Without it, nothing says which other files are new. */
    boolean hasCopy() {
        return !files.isEmpty();
    }

    /** Hands over what the copy holds beyond the bytes that were read. The caller must close it. */
    InputStream takeRestOfCopy() {
        return hasCopy() ? files.remove() : InputStream.nullInputStream();
    }

    /** Returns the files that had the log's name after the copied one, oldest first. */
    List<InputStream> later() {
        return files.stream().skip(1).toList();
    }

    /** Returns when the last of these files was changed. */
    Optional<FileTime> newest() {
        return hasCopy() ? Optional.ofNullable(newest) : Optional.empty();
    }

    private boolean open(Map<Path, FileTime> listed, Fingerprint read, Fingerprint next) throws IOException {
        for (Path file : newestFirst(listed)) {
            if (files.isEmpty()) newest = listed.get(file);
            if (matches(file, read)) {
                files.push(InputFiles.open(file));
                return read.skipIn(files.element());
            }
            if (matches(file, next)) close();
            else files.push(InputFiles.open(file));
        }
        return false;
    }

    private static boolean matches(Path file, Fingerprint fingerprint) throws IOException {
        try (InputStream bytes = InputFiles.open(file)) {
            return fingerprint.skipIn(bytes);
        }
    }

    private static Map<Path, FileTime> list(Path log, FileTime since) throws IOException {
        Path folder = log.toAbsolutePath().resolveSibling("");
        Pattern names =
                Pattern.compile(Pattern.quote(String.valueOf(log.getFileName())) + "[-._]\\d[-._\\dT]*(\\.gz)?");
        Map<Path, FileTime> times = new HashMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.toList()) {
                if (!names.matcher(String.valueOf(file.getFileName())).matches()) continue;
                // While a file is being packed, only its original is whole.
                if (file.toString().endsWith(".gz")
                        && Files.exists(Path.of(file.toString().replaceFirst("\\.gz$", "")))) continue;
                FileTime modified = Files.getLastModifiedTime(file);
                if (Files.isRegularFile(file) && modified.compareTo(since) >= 0) times.put(file, modified);
            }
        }
        return times;
    }

    private static List<Path> newestFirst(Map<Path, FileTime> times) {
        return times.entrySet().stream()
                .sorted(Map.Entry.<Path, FileTime>comparingByValue(Comparator.reverseOrder())
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public void close() throws IOException {
        while (!files.isEmpty()) files.remove().close();
    }
}
