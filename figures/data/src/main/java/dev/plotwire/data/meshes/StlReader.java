package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.Source;
import dev.plotwire.files.InputFiles;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads STL, and tells its two forms apart by content: a binary file may begin with "solid" too. */
final class StlReader {
    private static final int HEADER_BYTES = 84;
    private static final int TRIANGLE_BYTES = 50;
    private static final int MOST_PADDING = 1024;

    private static final VarHandle FLOATS =
            MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);

    private StlReader() {}

    static void read(Source source, RawModel raw) throws IOException {
        raw.isSoup = true;
        long size = source.size();
        byte[] start = source.start();
        long count = size < HEADER_BYTES
                ? -1
                : Integer.toUnsignedLong(
                        ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER_BYTES - 4));
        long needed = HEADER_BYTES + count * TRIANGLE_BYTES;
        if (count < 0 || needed != size) {
            source.refuseUnless("an STL mesh");
            if (InputFiles.encodingOf(start).isPresent()
                    && (count < 0 || count > RawModel.MOST_TRIANGLES || needed > size + MOST_PADDING)) {
                new AsciiStlReader(source, raw).read();
                return;
            }
        }
        if (count < 0)
            throw source.broken("truncated: a binary STL has a header of 84 bytes, but the file has " + size);
        if (needed > size)
            throw source.broken("truncated, or not STL: the header announces " + count + " triangles, which take "
                    + needed + " bytes, but the file has " + size);
        // Some writers pad the file; a streaming one that was cut off leaves the count at zero.
        if (size - needed >= MOST_PADDING || (count == 0 && size - needed >= TRIANGLE_BYTES))
            throw source.broken("damaged, or not STL: the header announces " + count + " triangles, but "
                    + (size - needed) + " bytes follow them");
        raw.checkTriangles(count);
        readBinary(source, raw, (int) count);
    }

    private static void readBinary(Source source, RawModel raw, int count) throws IOException {
        var colors = new StlColors(source.bytes().readNBytes(HEADER_BYTES));
        ByteBuffer block =
                ByteBuffer.allocate(PointBuffer.BLOCK * TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        float[][] xyz = new float[3][0];
        for (int done = 0; done < count; done += PointBuffer.BLOCK) {
            int triangles = Math.min(PointBuffer.BLOCK, count - done);
            if (source.bytes().readNBytes(block.array(), 0, triangles * TRIANGLE_BYTES) < triangles * TRIANGLE_BYTES)
                throw source.broken("the file shrank while it was read");
            if (xyz[0].length != 3 * triangles) xyz = new float[3][3 * triangles];
            unpack(block.array(), xyz[0], xyz[1], xyz[2]);
            raw.positions.addAll(Points.of(Column.of(xyz[0]), Column.of(xyz[1]), Column.of(xyz[2])));
            for (int t = 0; t < triangles; t++)
                colors.add(done + t, block.getShort(t * TRIANGLE_BYTES + 48), raw.faceColors);
        }
        colors.finish(count, raw.faceColors);
    }

    private static void unpack(byte[] block, float[] x, float[] y, float[] z) {
        // A triangle's first 12 bytes are a normal, which the vertices imply.
        for (int vertex = 0, at = 12; vertex < x.length; vertex += 3, at += TRIANGLE_BYTES) {
            copyCorners(block, at, x, vertex);
            copyCorners(block, at + 4, y, vertex);
            copyCorners(block, at + 8, z, vertex);
        }
    }

    private static void copyCorners(byte[] block, int at, float[] coordinate, int vertex) {
        coordinate[vertex] = (float) FLOATS.get(block, at);
        coordinate[vertex + 1] = (float) FLOATS.get(block, at + 12);
        coordinate[vertex + 2] = (float) FLOATS.get(block, at + 24);
    }
}
