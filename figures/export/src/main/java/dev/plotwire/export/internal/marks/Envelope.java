package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Rect;
import java.util.stream.IntStream;

/**
 * Downsamples a dense line without changing its picture. Of each run of points within one narrow column it keeps the
 * lowest and the highest, and it keeps both ends of each jump between columns. Twin: {@code Envelope.ts}.
 */
final class Envelope {
    private final IntStream.Builder kept = IntStream.builder();
    private int lastKept = -1;
    private double column = Double.NaN;
    private int lowest;
    private int highest;
    private double low;
    private double high;
    /** The height of the last point kept. */
    private double pen;

    private Envelope() {}

    /** Everything more than a margin to the left or to the right of the axis counts as one column. */
    static Coordinates of(Coordinates points, PlotProjection projected, double columnsPerPixel, double margin) {
        Rect box = projected.projection.scissor().grown(margin);
        int[] indices = IntStream.range(0, (points.size() - 1) / FlatPixels.RUN + 1)
                .parallel()
                .flatMap(run -> new Envelope()
                        .through(new FlatPixels(points, projected), run * FlatPixels.RUN, box, columnsPerPixel))
                .toArray();
        return points.select(indices);
    }

    private IntStream through(FlatPixels pixels, int start, Rect box, double columnsPerPixel) {
        int end = Math.min(pixels.size(), start + FlatPixels.RUN);
        // A gap there has to part this run from the one before.
        keep(start);
        for (int first = start; first < end; first += FlatPixels.BLOCK)
            for (int i = 0, count = pixels.load(first); i < count; i++) {
                double x =
                        pixels.x[i] < box.left() ? box.left() : pixels.x[i] > box.right() ? box.right() : pixels.x[i];
                add(first + i, Math.floor(x * columnsPerPixel), pixels.y[i]);
            }
        leave(end - 1, Double.NaN);
        return kept.build();
    }

    private void add(int index, double own, double height) {
        if (own != column) {
            enter(index, own, height);
        } else if (height < low) {
            low = height;
            lowest = index;
        } else if (height > high) {
            high = height;
            highest = index;
        }
    }

    private void enter(int index, double next, double height) {
        if (Double.isNaN(next) && Double.isNaN(column)) return;
        leave(index - 1, next);
        if (!adjoins(next)) {
            keep(index);
            pen = height;
        }
        column = next;
        lowest = index;
        highest = index;
        low = height;
        high = height;
    }

    /** Ends a column. Between neighboring columns, one stroke through each draws all that the line covers there. */
    private void leave(int last, double next) {
        if (Double.isNaN(column)) return;
        boolean rises = pen - low < high - pen;
        keep(rises ? lowest : highest);
        keep(rises ? highest : lowest);
        pen = rises ? high : low;
        if (!adjoins(next)) keep(last);
    }

    private boolean adjoins(double other) {
        return Math.abs(other - column) == 1;
    }

    private void keep(int index) {
        if (index != lastKept) kept.add(index);
        lastKept = index;
    }
}
