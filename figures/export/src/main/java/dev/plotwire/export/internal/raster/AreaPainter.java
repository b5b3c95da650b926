package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.marks.ShapeEdges;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fills shapes and letters, antialiased by the exact area of each pixel that they cover. */
final class AreaPainter {
    /** In the picture's pixels. */
    private static final double FLATNESS = 0.03;

    private AreaPainter() {}

    static void write(Marks.TextLine line, Band band) {
        double reach = (line.text().length() * Math.abs(Math.sin(line.rotation())) + 2) * 1.5 * line.size()
                + line.stroke().width()
                + 2 * line.glow().width();
        if ((line.start().y() - reach) * band.ratio > band.top || (line.start().y() + reach) * band.ratio < band.bottom)
            return;

        double glow = line.glow().width() * band.ratio;
        double stroke = line.stroke().width() * band.ratio;
        if (glow > 0)
            for (Shape letter : line.letters())
                halo(letter, line.glow().color(), line.start().z() + 4e-4, glow, glow / 4, band);
        if (stroke > 0)
            for (Shape letter : line.letters())
                halo(letter, line.stroke().color(), line.start().z() + 2e-4, stroke, 0, band);
        fill(new Marks.Area(line.outline(), line.color(), (x, y) -> line.start().z()), band);
    }

    static void fill(Marks.Area area, Band band) {
        PixelBox box = within(area.shape(), 0, band);
        if (box.width() <= 0 || box.height() <= 0) return;
        double[] ends = new ShapeEdges(area.shape(), FLATNESS / band.ratio).ends;
        Arrays.setAll(ends, i -> ends[i] * band.ratio);
        boolean isEvenOdd = area.shape().getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        // Per pixel, by how much the coverage differs from that of the pixel to its left.
        double[][] steps = new double[box.height()][box.width() + 2];
        for (int i = 0; i < ends.length; i += 4) side(steps, box, ends[i], ends[i + 1], ends[i + 2], ends[i + 3]);
        for (int y = box.bottom(); y < box.top(); y++) {
            double winding = 0;
            for (int x = box.left(); x < box.right(); x++) {
                winding += steps[y - box.bottom()][x - box.left()];
                double coverage = isEvenOdd ? 1 - Math.abs(Math.abs(winding) % 2 - 1) : Math.min(1, Math.abs(winding));
                if (!(coverage > 1e-6)) continue;
                double depth = area.depthAt().applyAsDouble((x + 0.5) / band.ratio, (y + 0.5) / band.ratio);
                band.put(x, y, depth, area.color(), coverage);
            }
        }
    }

    private static void side(double[][] steps, PixelBox box, double fromX, double fromY, double toX, double toY) {
        double slope = (toX - fromX) / (toY - fromY);
        double low = Math.max(box.bottom(), Math.min(fromY, toY));
        double high = Math.min(box.top(), Math.max(fromY, toY));
        for (int y = (int) Math.floor(low); y < high && low < high; y++) {
            double below = Math.max(low, y);
            double above = Math.min(high, y + 1);
            double one = fromX + slope * (below - fromY) - box.left();
            double other = fromX + slope * (above - fromY) - box.left();
            double left = Math.min(one, other);
            double right = Math.max(one, other);
            double rise = Math.copySign(above - below, toY - fromY);
            double[] row = steps[y - box.bottom()];
            double covered = 0;
            for (int x = (int) Math.max(0, Math.min(box.width(), Math.floor(left)));
                    x <= box.width() && covered < 1;
                    x++) {
                // The share of the pixel that lies to the right of the side.
                double now = x >= right
                        ? 1
                        : right - left < 1e-9
                                ? Math.max(0, Math.min(1, x + 1 - left))
                                : (rightOf(x + 1 - left) - rightOf(x + 1 - right)) / (right - left);
                row[x] += rise * (now - covered);
                covered = now;
            }
        }
    }

    /** The integral of a ramp from 0 to 1. */
    private static double rightOf(double reach) {
        return reach <= 0 ? 0 : reach < 1 ? reach * reach / 2 : reach - 0.5;
    }

    /** Strokes a shape, and applies a Gaussian blur with a given standard deviation. */
    private static void halo(Shape shape, ElementColor color, double depth, double width, double blur, Band band) {
        int spread = (int) Math.ceil(3 * blur);
        PixelBox box = within(shape, width / 2 + spread + 1, band);
        if (shape.getBounds2D().isEmpty() || box.width() <= 0 || box.height() <= 0) return;
        var sides = new ShapeEdges(shape, 0.1 / band.ratio);
        double[] way = new double[2];
        double[] bell = IntStream.rangeClosed(-spread, spread)
                .mapToDouble(i -> i == 0 ? 1 : Math.exp(-i * i / (2 * blur * blur)))
                .toArray();
        double total = DoubleStream.of(bell).sum();
        double[][] across = new double[box.height() + 2 * spread][];
        for (int row = 0; row < across.length; row++) {
            double y = (box.bottom() - spread + row + 0.5) / band.ratio;
            double[] sharp = IntStream.range(box.left() - spread, box.right() + spread)
                    .mapToDouble(x -> Band.coverage(
                            band.ratio * Math.abs(sides.distance((x + 0.5) / band.ratio, y, way)) - width / 2))
                    .toArray();
            across[row] = new double[box.width()];
            for (int x = 0; x < box.width(); x++)
                for (int i = 0; i < bell.length; i++) across[row][x] += bell[i] * sharp[x + i];
        }
        for (int y = 0; y < box.height(); y++)
            for (int x = 0; x < box.width(); x++) {
                double sum = 0;
                for (int i = 0; i < bell.length; i++) sum += bell[i] * across[y + i][x];
                band.put(box.left() + x, box.bottom() + y, depth, color, Math.min(1, sum / (total * total)));
            }
    }

    private static PixelBox within(Shape shape, double margin, Band band) {
        Rectangle2D bounds = shape.getBounds2D();
        return new PixelBox(
                (int) Math.max(band.left, Math.floor(bounds.getMinX() * band.ratio - margin)),
                (int) Math.min(band.right, Math.ceil(bounds.getMaxX() * band.ratio + margin)),
                (int) Math.max(band.bottom, Math.floor(bounds.getMinY() * band.ratio - margin)),
                (int) Math.min(band.top, Math.ceil(bounds.getMaxY() * band.ratio + margin)));
    }
}
