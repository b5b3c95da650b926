package dev.plotwire.server.internal.pages;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Compresses bytes with raw deflate, which the client inflates. */
public final class Deflating {
    private Deflating() {}

    public static ByteBuffer of(List<ByteBuffer> parts, int level) {
        var deflater = new Deflater(level, true);
        var bytes = new ByteArrayOutputStream();
        try (WritableByteChannel channel = Channels.newChannel(new DeflaterOutputStream(bytes, deflater, 1 << 16))) {
            for (ByteBuffer part : parts) channel.write(part.duplicate());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }
}
