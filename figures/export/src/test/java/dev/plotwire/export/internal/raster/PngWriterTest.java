package dev.plotwire.export.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngWriterTest {
    private static byte[] png(Bitmap picture, double pixelScale) throws IOException {
        var out = new ByteArrayOutputStream();
        PngWriter.write(picture, pixelScale, out);
        return out.toByteArray();
    }

    /** The largest is deflated in several parts. */
    @ParameterizedTest
    @CsvSource({"1, 1, true", "3, 2, false", "3, 2, true", "700, 500, false"})
    void anotherDecoderReadsTheSamePixels(int width, int height, boolean isOpaque) throws IOException {
        var picture = new Bitmap(width, height);
        var random = new Random(1);
        Arrays.setAll(picture.pixels, i -> random.nextInt() | (isOpaque ? 255 : 0));
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(png(picture, 1)));
        int[] rgba = IntStream.of(read.getRGB(0, 0, width, height, null, 0, width))
                .map(argb -> Integer.rotateLeft(argb, 8))
                .toArray();
        assertThat(rgba).isEqualTo(picture.pixels);
        assertThat(read.getColorModel().hasAlpha()).isEqualTo(!isOpaque);
    }

    @Test
    void theResolutionFollowsThePixelScale() throws IOException {
        byte[] file = png(new Bitmap(1, 1), 2);
        int chunk = new String(file, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        // 192 dots to the inch, in dots to the meter.
        assertThat(ByteBuffer.wrap(file).getInt(chunk + 4)).isEqualTo(7559);
    }
}
