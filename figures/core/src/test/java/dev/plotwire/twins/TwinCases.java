package dev.plotwire.twins;

import dev.plotwire.protocol.wire.Frame;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes what Java computed, as frames, for the client's tests to replay. */
public final class TwinCases {
    private TwinCases() {}

    /** Each frame follows its length as a big-endian 32-bit integer. */
    public static void write(String name, List<?> values) throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (Object value : values) {
            byte[] frame = Frame.of(value).toBytes();
            bytes.write(ByteBuffer.allocate(4).putInt(frame.length).array());
            bytes.write(frame);
        }
        Path folder = Files.createDirectories(Path.of("target", "twin-cases"));
        Files.write(folder.resolve(name + ".bin"), bytes.toByteArray());
    }
}
