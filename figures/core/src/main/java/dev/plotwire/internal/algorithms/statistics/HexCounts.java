package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.scales.Scale;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Sums of weights in hexagons with a corner at the top. Only those that hold a point are listed.
 *
 * @param width the distance between two centers in a row
 * @param height the distance between two rows that lie above each other, with one between them
 */
public record HexCounts(Points centers, Column sums, double width, double height) {
    private static final double[] CORNERS = {
        0.5, -1 / 6.0, 0.5, 1 / 6.0, 0, 1 / 3.0, -0.5, 1 / 6.0, -0.5, -1 / 6.0, 0, -1 / 3.0
    };

    public static HexCounts of(Column x, Column y, Column weights, int columns, int rows) {
        Extremes across = Samples.widened(x.extremes());
        Extremes up = Samples.widened(y.extremes());
        double width = (across.max() - across.min()) / columns;
        double height = (up.max() - up.min()) / rows;
        // Both lattices lie on one grid of half steps.
        int stride = 2 * columns + 2;
        double[] sums = new double[stride * (2 * rows + 2)];
        var used = new BitSet();
        for (int i = 0; i < x.size(); i++) {
            double u = (x.get(i) - across.min()) / width;
            double v = (y.get(i) - up.min()) / height;
            double weight = PerElement.of(weights, i);
            if (!Double.isFinite(u + v + weight)) continue;
            boolean isOnWhole = distance(u - Math.rint(u), v - Math.rint(v))
                    <= distance(u - Math.floor(u) - 0.5, v - Math.floor(v) - 0.5);
            int cell = isOnWhole
                    ? 2 * ((int) Math.rint(v) * stride + (int) Math.rint(u))
                    : (2 * (int) v + 1) * stride + 2 * (int) u + 1;
            sums[cell] += weight;
            used.set(cell);
        }
        int[] cells = used.stream().toArray();
        return new HexCounts(
                Points.generate(
                        cells.length,
                        2,
                        i -> new Point(
                                across.min() + cells[i] % stride * width / 2,
                                up.min() + Math.floorDiv(cells[i], stride) * height / 2)),
                Column.generate(cells.length, i -> sums[cells[i]]),
                width,
                height);
    }

    /** Returns six pairs of coordinates, taken back through the scales that the points were put on. */
    public double[] corners(int cell, Scale xScale, Scale yScale) {
        Point center = centers.get(cell);
        return IntStream.range(0, CORNERS.length)
                .mapToDouble(i -> i % 2 == 0
                        ? xScale.invert(center.x() + width * CORNERS[i])
                        : yScale.invert(center.y() + height * CORNERS[i]))
                .toArray();
    }

    private static double distance(double u, double v) {
        return u * u + 3 * v * v;
    }
}
