package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import dev.plotwire.Plotwire;
import dev.plotwire.colors.Color;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.programs.Programs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A screenshot. Places are in logical pixels from the top left, whatever the pixel ratio. */
final class Picture {
    /** A place on the page. */
    record Spot(double x, double y) {
        Spot plus(double dx, double dy) {
            return new Spot(x + dx, y + dy);
        }

        double distanceTo(Spot other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    /** Some pixels: their area, their center, and the box around them. */
    record Blob(double area, Spot center, double left, double right, double top, double bottom) {
        double width() {
            return right - left;
        }

        double height() {
            return bottom - top;
        }
    }

    /**
     * The greatest {@link #distanceTo} between two drawings of one figure, which smooth edges and letters a little
     * differently.
     */
    static final double ALIKE = 26;
    /** The same where another program draws or decodes one of them. */
    static final double ROUGHLY_ALIKE = 40;

    /** The most {@link #strayPixels} between two drawings of one figure, whose thinnest triangles differ. */
    static final int MOST_STRAYS = 6;

    private static final int WINDOW = 6;

    private final BufferedImage image;
    private final byte[] png;
    private final double ratio;

    Picture(byte[] png, double ratio) {
        this.png = png;
        this.ratio = ratio;
        try {
            image = ImageIO.read(new ByteArrayInputStream(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a figure as Java draws it. */
    static Picture of(Figure figure, SaveOptions options) throws IOException {
        var png = new ByteArrayOutputStream();
        Plotwire.save(figure, png, FileFormat.PNG, options);
        return new Picture(png.toByteArray(), 1);
    }

    /** Returns a PDF as poppler draws it. */
    static Picture ofPdf(Path pdf) throws IOException {
        // At four times the size, since poppler widens thin lines to whole pixels.
        Programs.run("pdftoppm", "-png", "-r", "384", "-singlefile", pdf.toString(), pdf.toString());
        return new Picture(Files.readAllBytes(Path.of(pdf + ".png")), 4).shrunk();
    }

    /** Returns the most by which the mean of a channel differs in any 6 x 6 pixels of this picture. */
    double distanceTo(Picture other) {
        return worstAgainst(other).getKey();
    }

    void assertAlike(Picture other, double limit, String name) {
        save(name);
        Map.Entry<Double, Spot> worst = worstAgainst(other);
        List<Spot> strays = strayPixels(other);

        if (worst.getKey() >= limit || strays.size() > MOST_STRAYS) other.save(name + "-other");

        assertThat(worst.getKey()).as("%s near %s", name, worst.getValue()).isLessThan(limit);
        assertThat(strays).as("pixels in only one picture of %s", name).hasSizeLessThanOrEqualTo(MOST_STRAYS);
    }

    /**
     * Finds ink in either picture where the other is plain for a pixel all around. Smoothing never makes any, and it
     * shows what is too faint for {@link #distanceTo}, such as a grid.
     */
    List<Spot> strayPixels(Picture other) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] own = image.getRGB(0, 0, width, height, null, 0, width);
        int[] theirs = other.image.getRGB(0, 0, width, height, null, 0, width);
        List<Spot> strays = new ArrayList<>();
        for (int y = 1; y < height - 1; y++)
            for (int x = 1; x < width - 1; x++) {
                int at = y * width + x;
                if (difference(own[at], theirs[at]) > 10 && isPlain(own, at, width) != isPlain(theirs, at, width))
                    strays.add(new Spot(x, y));
            }
        return strays;
    }

    private static boolean isPlain(int[] pixels, int at, int width) {
        return IntStream.range(0, 9)
                .allMatch(i -> difference(pixels[at], pixels[at + (i / 3 - 1) * width + i % 3 - 1]) <= 1);
    }

    private static int difference(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < 24; shift += 8)
            most = Math.max(most, Math.abs((one >> shift & 255) - (other >> shift & 255)));
        return most;
    }

    private Map.Entry<Double, Spot> worstAgainst(Picture other) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] own = image.getRGB(0, 0, width, height, null, 0, width);
        int[] theirs = other.image.getRGB(0, 0, width, height, null, 0, width);
        Map.Entry<Double, Spot> worst = Map.entry(0.0, new Spot(0, 0));
        for (int shift = 0; shift < 24; shift += 8) {
            int[][] sums = new int[height + 1][width + 1];
            for (int y = 1; y <= height; y++)
                for (int x = 1; x <= width; x++) {
                    int at = (y - 1) * width + x - 1;
                    sums[y][x] = sums[y - 1][x]
                            + sums[y][x - 1]
                            - sums[y - 1][x - 1]
                            + (own[at] >> shift & 255)
                            - (theirs[at] >> shift & 255);
                    if (x < WINDOW || y < WINDOW) continue;
                    double mean = Math.abs(sums[y][x]
                                    - sums[y - WINDOW][x]
                                    - sums[y][x - WINDOW]
                                    + sums[y - WINDOW][x - WINDOW])
                            / (double) (WINDOW * WINDOW);
                    if (mean > worst.getKey()) worst = Map.entry(mean, new Spot(x, y));
                }
        }
        return worst;
    }

    /** Returns it with one pixel per logical pixel. */
    Picture shrunk() throws IOException {
        int factor = (int) ratio;
        var small =
                new BufferedImage(image.getWidth() / factor, image.getHeight() / factor, BufferedImage.TYPE_INT_RGB);
        int[] block = new int[factor * factor];
        for (int y = 0; y < small.getHeight(); y++)
            for (int x = 0; x < small.getWidth(); x++)
                for (int band = 0; band < 3; band++) {
                    int sum = 0;
                    for (int sample : image.getRaster().getSamples(factor * x, factor * y, factor, factor, band, block))
                        sum += sample;
                    small.getRaster().setSample(x, y, band, sum / block.length);
                }
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(small, "png", bytes);
        return new Picture(bytes.toByteArray(), 1);
    }

    /** Returns the largest difference in any channel. */
    static int difference(Color a, Color b) {
        return Math.max(
                Math.abs(a.red() - b.red()), Math.max(Math.abs(a.green() - b.green()), Math.abs(a.blue() - b.blue())));
    }

    Color at(Spot spot) {
        return pixel((int) Math.floor(spot.x * ratio), (int) Math.floor(spot.y * ratio));
    }

    /** Finds the pixels that are mostly of one color. */
    Blob find(String color) {
        Color wanted = Color.of(color);
        return find(pixel -> difference(pixel, wanted) <= 60);
    }

    Blob find(Predicate<Color> wanted) {
        return find(wanted, 0, Double.MAX_VALUE, 0, Double.MAX_VALUE);
    }

    Blob find(Predicate<Color> wanted, double left, double right, double top, double bottom) {
        var xs = new DoubleSummaryStatistics();
        var ys = new DoubleSummaryStatistics();
        for (int y = (int) Math.max(0, top * ratio); y < Math.min(image.getHeight(), bottom * ratio); y++) {
            for (int x = (int) Math.max(0, left * ratio); x < Math.min(image.getWidth(), right * ratio); x++) {
                if (!wanted.test(pixel(x, y))) continue;
                xs.accept((x + 0.5) / ratio);
                ys.accept((y + 0.5) / ratio);
            }
        }
        double half = 0.5 / ratio;
        return new Blob(
                xs.getCount() / (ratio * ratio),
                new Spot(xs.getAverage(), ys.getAverage()),
                xs.getMin() - half,
                xs.getMax() + half,
                ys.getMin() - half,
                ys.getMax() + half);
    }

    /** Returns the middle of each run of a color along a row. */
    List<Double> runsInRow(double y, String color) {
        Color wanted = Color.of(color);
        List<Double> middles = new ArrayList<>();
        int start = -1;
        for (int x = 0; x < image.getWidth(); x++) {
            boolean matches = difference(pixel(x, (int) (y * ratio)), wanted) <= 60;
            if (matches && start < 0) start = x;
            if (!matches && start >= 0) {
                middles.add((start + x) / 2.0 / ratio);
                start = -1;
            }
        }
        return middles;
    }

    int pixelsDifferentFrom(Picture other) {
        return pixelsDifferentFrom(other, 0, Double.MAX_VALUE, 0, Double.MAX_VALUE);
    }

    int pixelsDifferentFrom(Picture other, double left, double right, double top, double bottom) {
        int count = 0;
        for (int y = (int) (top * ratio); y < Math.min(image.getHeight(), bottom * ratio); y++) {
            for (int x = (int) (left * ratio); x < Math.min(image.getWidth(), right * ratio); x++) {
                if (image.getRGB(x, y) != other.image.getRGB(x, y) && difference(pixel(x, y), other.pixel(x, y)) > 2)
                    count++;
            }
        }
        return count;
    }

    /** Counts the pixels of a color that have none of it on or beside them in another picture. */
    int pixelsApartFrom(Picture other, String color) {
        Color wanted = Color.of(color);
        int count = 0;
        for (int y = 1; y < image.getHeight() - 1; y++)
            for (int x = 1; x < image.getWidth() - 1; x++) {
                boolean isApart = difference(pixel(x, y), wanted) <= 60;
                for (int i = 0; i < 9 && isApart; i++)
                    isApart = difference(other.pixel(x + i % 3 - 1, y + i / 3 - 1), wanted) > 127;
                if (isApart) count++;
            }
        return count;
    }

    String qrCode() throws ReaderException {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return new QRCodeReader()
                .decode(new BinaryBitmap(
                        new HybridBinarizer(new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels))))
                .getText();
    }

    void save(String name) {
        try {
            Files.write(
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"), png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Color pixel(int x, int y) {
        int rgb = image.getRGB(x, y);
        return Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
