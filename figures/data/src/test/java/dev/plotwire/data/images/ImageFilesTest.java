package dev.plotwire.data.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Pixels;
import dev.plotwire.data.Damage;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
    @TempDir
    Path folder;

    /** Is 32 wide and 16 high, white in its upper left quarter and black elsewhere, with some noise. */
    private static byte[] picture(String format) throws IOException {
        var image = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        var random = new SplittableRandom(1);
        for (int y = 0; y < 16; y++)
            for (int x = 0; x < 32; x++) image.setRGB(x, y, x < 16 && y < 8 ? 0xffffff : random.nextInt(60));
        return encoded(image, format);
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }

    private Pixels read(byte[] bytes) throws IOException {
        return ImageFiles.read(Files.write(folder.resolve("a.png"), bytes));
    }

    @Test
    void grayKeepsItsValue() throws IOException {
        var gray = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        gray.getRaster().setSample(0, 0, 0, 100 * 257);
        assertThat(read(encoded(gray, "png")).get(0, 0)).isEqualTo(Color.rgb(100, 100, 100));
    }

    @ParameterizedTest
    @CsvSource({"1,16,0,0", "2,16,0,31", "3,16,15,31", "4,16,15,0", "5,32,0,0", "6,32,0,15", "7,32,31,15", "8,32,31,0"})
    void aPhotoIsTurnedUpright(int orientation, int rows, int whiteRow, int whiteColumn) throws IOException {
        byte[] jpeg = picture("jpeg");
        byte[] exif = HexFormat.of()
                .parseHex("ffe100224578696600004d4d002a000000080001011200030000000100" + "0" + orientation
                        + "000000000000");
        Pixels upright = read(ByteBuffer.allocate(jpeg.length + exif.length)
                .put(jpeg, 0, 2)
                .put(exif)
                .put(jpeg, 2, jpeg.length - 2)
                .array());
        assertThat(upright.rows()).isEqualTo(rows);
        assertThat(upright.get(whiteRow, whiteColumn).red()).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void damageEndsInOurOwnError(String format) throws IOException {
        byte[] whole = picture(format);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 60))).hasMessageContaining("cut short");
        Damage.endsInOurOwnError(folder.resolve("a." + format), whole, 150, ImageFiles::read);
    }

    @Test
    void anotherKindOfFileIsNamed() {
        assertThatThrownBy(() -> read("%PDF-1.4".getBytes(StandardCharsets.UTF_8)))
                .hasMessageEndingWith("a.png: this is a PDF, not a PNG or JPEG image");
    }
}
