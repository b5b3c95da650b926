package dev.plotwire.data.meshes;

import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import dev.plotwire.meshes.MeshData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads meshes and point clouds from files, gzipped or not. */
public final class MeshFiles {
    /** The extensions that are known, in any case. */
    public static final List<String> EXTENSIONS = List.of("stl", "obj", "ply", "off", "gltf", "glb");

    private MeshFiles() {}

    /**
     * Reads a file as one mesh: see {@link Model#mesh}. Warnings, such as of a missing texture, are logged.
     *
     * @throws java.nio.file.NoSuchFileException if the file does not exist
     * @throws FileFormatException if it has another extension, or is empty, truncated, malformed or too large for the
     *     heap
     */
    public static MeshData read(Path file) throws IOException {
        return InputFiles.withinHeap(
                file, () -> parse(file, ReadListener.LOGGING).mesh());
    }

    /** Reads a file with its materials apart. Warnings are logged. */
    public static Model readModel(Path file) throws IOException {
        return readModel(file, ReadListener.LOGGING);
    }

    /** Reads a file with its materials apart. It may refer to files in or below its own folder, and to no others. */
    public static Model readModel(Path file, ReadListener listener) throws IOException {
        return InputFiles.withinHeap(file, () -> parse(file, listener));
    }

    private static Model parse(Path file, ReadListener listener) throws IOException {
        String extension = InputFiles.extensionOf(file);
        if (!EXTENSIONS.contains(extension) && Files.isRegularFile(file))
            throw new FileFormatException(
                    file, "unknown file type; the known extensions are ." + String.join(", .", EXTENSIONS));
        try (Source source = Source.open(file, listener)) {
            var raw = new RawModel(source);
            switch (extension) {
                case "stl" -> StlReader.read(source, raw);
                case "obj" -> new ObjReader(source, raw).read();
                case "ply" -> new PlyReader(source, raw).read();
                case "off" -> new OffReader(source, raw).read();
                default -> new GltfReader(source, raw).read();
            }
            if (raw.positions.size() == 0) throw source.broken("the file has no vertices");
            return new Model(new MeshAssembler(raw));
        }
    }
}
