package dev.plotwire.data;

import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import dev.plotwire.meshes.MeshData;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads STL, and tells its two forms apart by content: a binary file may begin with "solid" too. */
final class StlReader {
    private static final int HEADER_BYTES = 84;
    private static final int TRIANGLE_BYTES = 50;
    private static final int SNIFFED_BYTES = 1024;
    private static final int TRIANGLES_PER_READ = 1024;

    private StlReader() {}

    static MeshData read(Path file) throws IOException {
        long size = Files.size(file);
        if (size == 0) throw new FileFormatException(file, "the file is empty");
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(SNIFFED_BYTES);
            byte[] start = in.readNBytes(SNIFFED_BYTES);
            in.reset();
            long count = start.length < HEADER_BYTES
                    ? -1
                    : Integer.toUnsignedLong(ByteBuffer.wrap(start)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .getInt(HEADER_BYTES - 4));
            long needed = HEADER_BYTES + count * TRIANGLE_BYTES;
            Optional<Charset> charset = count >= 0 && needed == size ? Optional.empty() : InputFiles.encodingOf(start);
            if (charset.isPresent()) return new AsciiStlReader(file, new InputStreamReader(in, charset.get())).read();
            if (count < 0)
                throw new FileFormatException(
                        file, "truncated: a binary STL has a header of 84 bytes, but the file has " + size);
            if (needed > size) {
                throw new FileFormatException(
                        file,
                        "truncated, or not STL: the header announces " + count + " triangles, which take " + needed
                                + " bytes, but the file has " + size);
            }
            // Some writers pad the file; a streaming one that was cut off leaves the count at zero.
            if (size - needed >= SNIFFED_BYTES || (count == 0 && size - needed >= TRIANGLE_BYTES)) {
                throw new FileFormatException(
                        file,
                        "damaged, or not STL: the header announces " + count + " triangles, but " + (size - needed)
                                + " bytes follow them");
            }
            if (count > VertexBuffer.MOST / 3) throw VertexBuffer.tooLarge(file);
            in.skipNBytes(HEADER_BYTES);
            return readBinary(file, in, (int) count);
        }
    }

    private static MeshData readBinary(Path file, InputStream in, int count) throws IOException {
        var vertices = new VertexBuffer(file, 3 * count);
        ByteBuffer block =
                ByteBuffer.allocate(TRIANGLES_PER_READ * TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int done = 0; done < count; done += TRIANGLES_PER_READ) {
            int bytes = Math.min(TRIANGLES_PER_READ, count - done) * TRIANGLE_BYTES;
            if (in.readNBytes(block.array(), 0, bytes) < bytes)
                throw new FileFormatException(file, "the file shrank while it was read");
            for (int triangle = 0; triangle < bytes; triangle += TRIANGLE_BYTES) {
                // The first 12 bytes are a normal, which the vertices imply.
                for (int at = triangle + 12; at < triangle + 48; at += 12) {
                    vertices.add(block.getFloat(at), block.getFloat(at + 4), block.getFloat(at + 8));
                }
            }
        }
        return vertices.toMesh();
    }
}
