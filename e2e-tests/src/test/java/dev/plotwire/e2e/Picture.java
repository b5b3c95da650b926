package dev.plotwire.e2e;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import dev.plotwire.colors.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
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
