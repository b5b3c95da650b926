package dev.plotwire.export.internal.raster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes a PNG on all cores, and with no native library, which ImageIO would load. */
public final class PngWriter {
    private static final int BYTES_PER_PART = 1 << 19;
    private static final byte UP_FILTER = 2;
    private static final byte BITS_PER_CHANNEL = 8;
    private static final byte RGB = 2;
    private static final byte RGBA = 6;
    private static final byte METERS = 1;
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private PngWriter() {}

    public static void write(Bitmap picture, double pixelScale, OutputStream target) throws IOException {
        int channels = picture.isOpaque() ? 3 : 4;
        var out = new DataOutputStream(target);
        out.writeLong(0x89504e470d0a1a0aL);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width).putInt(picture.height);
        header.put(BITS_PER_CHANNEL).put(channels == 3 ? RGB : RGBA);
        chunk(out, "IHDR", header.array());
        int perMeter = (int) Math.round(96 * pixelScale / 0.0254);
        ByteBuffer resolution = ByteBuffer.allocate(9).putInt(perMeter).putInt(perMeter);
        chunk(out, "pHYs", resolution.put(METERS).array());

        // Parts that are deflated alone and flushed join into one stream.
        int rowsPerPart = Math.max(1, BYTES_PER_PART / (channels * picture.width));
        int parts = (picture.height - 1) / rowsPerPart + 1;
        IntFunction<byte[]> rowsOf = part ->
                filtered(picture, channels, part * rowsPerPart, Math.min(picture.height, (part + 1) * rowsPerPart));
        var sum = new Adler32();
        chunk(out, "IDAT", new byte[] {0x78, 1});
        for (int first = 0; first < parts; first += 16) {
            List<byte[]> plain = IntStream.range(first, Math.min(parts, first + 16))
                    .parallel()
                    .mapToObj(rowsOf)
                    .toList();
            plain.forEach(sum::update);
            for (byte[] packed : plain.parallelStream().map(PngWriter::deflated).toList()) chunk(out, "IDAT", packed);
        }
        // An empty last block, and the checksum.
        ByteBuffer end = ByteBuffer.allocate(6).put(new byte[] {3, 0});
        chunk(out, "IDAT", end.putInt((int) sum.getValue()).array());
        chunk(out, "IEND", new byte[0]);
        out.flush();
    }

    private static byte[] filtered(Bitmap picture, int channels, int fromRow, int toRow) {
        byte[] bytes = new byte[(toRow - fromRow) * (1 + channels * picture.width) + 1];
        int at = 0;
        for (int row = fromRow; row < toRow; row++) {
            bytes[at++] = UP_FILTER;
            for (int i = row * picture.width; i < (row + 1) * picture.width; i++) {
                int pixel = picture.pixels[i];
                int above = row == 0 ? 0 : picture.pixels[i - picture.width];
                // The differences of four bytes at once. Without alpha, the next pixel or row overwrites the fourth.
                INTS.set(bytes, at, ((pixel | 0x80808080) - (above & 0x7f7f7f7f)) ^ ((pixel ^ ~above) & 0x80808080));
                at += channels;
            }
        }
        return Arrays.copyOf(bytes, at);
    }

    private static byte[] deflated(byte[] plain) {
        var deflater = new Deflater(4, true);
        deflater.setInput(plain);
        byte[] packed = new byte[plain.length + plain.length / 100 + 1024];
        int length = deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH);
        // The first call may only apply the level.
        while (!deflater.needsInput())
            length += deflater.deflate(packed, length, packed.length - length, Deflater.SYNC_FLUSH);
        deflater.end();
        return Arrays.copyOf(packed, length);
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        var sum = new CRC32();
        sum.update(type.getBytes(StandardCharsets.US_ASCII));
        sum.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) sum.getValue());
    }
}
