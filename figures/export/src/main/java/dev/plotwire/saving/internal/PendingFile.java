package dev.plotwire.saving.internal;

import dev.plotwire.files.InputFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/** A file beside a target, which takes the target's place once it is complete, and is deleted otherwise. */
public final class PendingFile implements AutoCloseable {
    public final Path path;
    private final Path target;

    /** Fails at once if the target cannot be written. */
    public PendingFile(Path given) throws IOException {
        if (Files.isDirectory(given))
            throw new FileSystemException(given.toString(), null, "this is a folder, not a file");
        target = Files.exists(given) ? given.toRealPath() : given.toAbsolutePath();
        if (Files.exists(target) && !(Files.isWritable(target) && Files.isRegularFile(target)))
            throw new AccessDeniedException(given.toString(), null, "it cannot be replaced");
        // Not a temporary file of the JDK's, which only its owner could read.
        path = target.resolveSibling(".plotwire-" + UUID.randomUUID() + "." + InputFiles.extensionOf(given));
        try {
            Files.createFile(path);
        } catch (IOException e) {
            throw new FileSystemException(
                    given.toString(),
                    null,
                    Files.isDirectory(Objects.requireNonNull(target.getParent()))
                            ? "its folder cannot be written to"
                            : "its folder does not exist");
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
    }
}
