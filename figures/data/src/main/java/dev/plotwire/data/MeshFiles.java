package dev.plotwire.data;

import dev.plotwire.files.FileFormatException;
import dev.plotwire.meshes.MeshData;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads meshes from files. */
public final class MeshFiles {
    private MeshFiles() {}

    /**
     * Reads a binary or ASCII STL file, whose name ends in {@code .stl} in any case. All its solids become one mesh.
     *
     * @throws NoSuchFileException if the file does not exist
     * @throws FileFormatException if it has another extension, or is empty, truncated or malformed
     */
    public static MeshData read(Path file) throws IOException {
        if (!Files.exists(file)) throw new NoSuchFileException(file.toString(), null, "no such file");
        if (Files.isDirectory(file)) throw new FileFormatException(file, "this is a folder, not a file");
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".stl")) {
            throw new FileFormatException(file, "unknown file type; the known extension is .stl");
        }
        try {
            return StlReader.read(file);
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(file.toString(), null, "permission denied");
        }
    }
}
