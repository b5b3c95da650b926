package dev.plotwire.export.internal.saving;

import dev.plotwire.files.InputFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/**
 * A temporary file that atomically replaces a target once it is complete, and is deleted otherwise, also after Ctrl-C
 * or SIGTERM. It lies in a hidden folder, so that an encoder which outlives the JVM cannot create it again.
 */
public final class PendingFile implements AutoCloseable {
    private static final String PREFIX = ".plotwire-" + UUID.randomUUID() + "-";

    public final Path path;
    private final Path folder;
    private final Path target;

    /** Fails at once if the target cannot be written. */
    public PendingFile(Path given) throws IOException {
        if (Files.isDirectory(given))
            throw new FileSystemException(given.toString(), null, "this is a folder, not a file");
        target = Files.exists(given) ? given.toRealPath() : given.toAbsolutePath();
        if (Files.exists(target) && !(Files.isWritable(target) && Files.isRegularFile(target)))
            throw new AccessDeniedException(given.toString(), null, "it cannot be replaced");
        try {
            folder = createFolderBeside(target);
        } catch (IOException e) {
            throw new FileSystemException(
                    given.toString(),
                    null,
                    Files.isDirectory(Objects.requireNonNull(target.getParent()))
                            ? "its folder cannot be written to"
                            : "its folder does not exist");
        }
        path = folder.resolve("part." + InputFiles.extensionOf(given));
        // These run after all shutdown hooks, so a save that a hook makes or waits for is still completed.
        if (path.getFileSystem().equals(FileSystems.getDefault())) {
            folder.toFile().deleteOnExit();
            path.toFile().deleteOnExit();
        }
        // Not a temporary file of the JDK's, which only its owner could read.
        Files.createFile(path);
    }

    /** Names are used again, since the JVM remembers each one that it is to delete until it exits. */
    private static Path createFolderBeside(Path target) throws IOException {
        for (int number = 0; ; number++) {
            try {
                return Files.createDirectory(target.resolveSibling(PREFIX + number));
            } catch (FileAlreadyExistsException inUse) {
                // Another save is under way.
            }
        }
    }

    /** What fills a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path target, Content content) throws IOException {
        try (var file = new PendingFile(target)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.path), 1 << 16)) {
                content.writeTo(out);
            }
            file.complete();
        }
    }

    public void complete() throws IOException {
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix"))
            Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
        Files.deleteIfExists(folder);
    }
}
