package dev.plotwire.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FrameTest {
    @Test
    void arraysFollowTheHeaderAlignedAndLittleEndian() {
        var odd = ChunkedArray.generate(ElementType.F32, 3, i -> i + 0.5);
        var wide = ChunkedArray.generate(ElementType.F64, 5000, i -> 1.7e9 + i);
        ByteBuffer bytes = ByteBuffer.wrap(
                        Frame.of(new Coordinates(odd, wide, null)).toBytes())
                .order(ByteOrder.LITTLE_ENDIAN);

        byte[] header = new byte[bytes.getInt()];
        bytes.get(header);
        int body = (bytes.position() + 7) / 8 * 8;

        assertThat(new String(header, StandardCharsets.UTF_8).replace('"', '\''))
                .isEqualTo(
                        "{'x':{'arrayOf':'F32','length':3,'offset':0},'y':{'arrayOf':'F64','length':5000,'offset':16}}");
        assertThat(bytes.getFloat(body + 8)).isEqualTo(2.5f);
        assertThat(bytes.getDouble(body + 16 + 4999 * 8)).isEqualTo(1.7e9 + 4999);
        assertThat(bytes.capacity()).isEqualTo(body + 16 + 5000 * 8);
    }
}
