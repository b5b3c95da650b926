package dev.plotwire.internal.algorithms.downsampling;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One thread's aggregates of the points in each pixel. */
final class PixelAccumulator {
    /** Small enough for a block's places to stay in the nearest cache. */
    static final int BLOCK = 1024;

    /**
     * Added to a whole number, this leaves it in the low bits. Unlike a cast, the addition is done for several numbers
     * at once.
     */
    private static final double WHOLE_BITS = 0x1.8p52;

    /** A pixel so far before the first that no row or column added to it reaches a cell. */
    private static final double OUTSIDE = -0x1p32;

    private final PointSource source;
    private final View view;
    private final int cells;
    /** Per pixel, and for categories layer by layer. The first takes what is not in view, which spares a branch. */
    private final int[] counts;
    /** Per pixel, the sum or the maximum. */
    private final double[] totals;
    /** The indices of the first points that were counted. */
    private final int[] firstPoints = new int[PixelGrid.FEW_POINTS];

    private int counted;
    private final double[] xs = new double[BLOCK];
    private final double[] ys = new double[BLOCK];
    private final double[] values = new double[BLOCK];
    private final int[] cellOf = new int[BLOCK];

    PixelAccumulator(PointSource source, View view) {
        this.source = source;
        this.view = view;
        cells = Math.multiplyExact(view.x().pixels(), view.y().pixels());
        counts = new int[Math.multiplyExact(cells, source.layerCount()) + 1];
        totals =
                new double[source.aggregate() == Aggregate.MEAN || source.aggregate() == Aggregate.MAXIMUM ? cells : 0];
        if (source.aggregate() == Aggregate.MAXIMUM) Arrays.fill(totals, Double.NEGATIVE_INFINITY);
    }

    /** Adds up to a block of points. */
    void add(int from, int count) {
        Extent xAround = GeometryAccess.VALUES.of(source.points().x()).extentAround(from, count);
        Extent yAround = GeometryAccess.VALUES.of(source.points().y()).extentAround(from, count);
        if (misses(xAround, view.x()) || misses(yAround, view.y())) return;
        findPixels(source.points().x(), xAround, view.x(), from, count, xs);
        findPixels(source.points().y(), yAround, view.y(), from, count, ys);
        findCells(count);
        if (source.aggregate() != Aggregate.COUNT) addValues(from, count);
        for (int i = 0, known = counted; i < count && known < firstPoints.length; i++)
            if (cellOf[i] >= 0) firstPoints[known++] = from + i;
        counts[0] = 0;
        for (int i = 0; i < count; i++) counts[cellOf[i] + 1]++;
        counted += count - counts[0];
    }

    /** Merges in the aggregates of later points. */
    PixelAccumulator and(PixelAccumulator later) {
        for (int i = 0; i < counts.length; i++) counts[i] += later.counts[i];
        boolean sums = source.aggregate() == Aggregate.MEAN;
        for (int i = 0; i < totals.length; i++)
            totals[i] = sums ? totals[i] + later.totals[i] : Math.max(totals[i], later.totals[i]);
        if (counted + later.counted <= firstPoints.length)
            System.arraycopy(later.firstPoints, 0, firstPoints, counted, later.counted);
        counted += later.counted;
        return this;
    }

    PixelGrid grid() {
        PixelGrid grid = PixelGrid.of(
                source.aggregate(),
                IntStream.range(0, source.layerCount()).mapToObj(this::layer).toList());
        if (counted > firstPoints.length) return grid;
        Points few = source.points().pick(counted, i -> firstPoints[i]);
        return grid.withSamples(
                source.aggregate() == Aggregate.COUNT
                        ? few
                        : Points.of(few.x(), few.y(), source.values().pick(counted, i -> firstPoints[i])),
                Column.generate(counted, i -> firstPoints[i]));
    }

    private Matrix layer(int layer) {
        double[] numbers = totals.length > 0 ? totals : new double[cells];
        boolean isMean = source.aggregate() == Aggregate.MEAN;
        for (int i = 0; i < cells; i++) {
            if (totals.length == 0) numbers[i] = counts[layer * cells + i + 1];
            else if (counts[i + 1] == 0) numbers[i] = Double.NaN;
            else if (isMean) numbers[i] /= counts[i + 1];
        }
        return Matrix.of(Column.wrap(numbers), view.x().pixels());
    }

    private static boolean misses(Extent values, View.Side side) {
        return values.max() < side.from() || values.min() > side.to();
    }

    /** As {@link View.Side#pixelOf}, with {@link #OUTSIDE} for -1. The loops for linear scales have no branches. */
    private static void findPixels(Column column, Extent around, View.Side side, int from, int count, double[] pixels) {
        column.copyTo(pixels, from, count);
        double low = side.from();
        double high = side.to();
        double perUnit = side.pixelsPerUnit();
        double last = side.pixels() - 1;
        if (!side.scale().equals(Scale.IDENTITY) || !around.gapless()) {
            double start = side.scale().apply(low);
            for (int i = 0; i < count; i++)
                pixels[i] = pixels[i] >= low && pixels[i] <= high
                        ? Math.min(last, Math.floor((side.scale().apply(pixels[i]) - start) * perUnit))
                        : OUTSIDE;
        } else if (around.min() >= low && side.placeOf(around.max()) < side.pixels() && around.max() <= high) {
            for (int i = 0; i < count; i++) pixels[i] = Math.floor((pixels[i] - low) * perUnit);
        } else {
            for (int i = 0; i < count; i++) {
                // 0 within the ends and -1 beyond them.
                double beyond = Math.floor(Math.max(-1, Math.min(0, Math.min(pixels[i] - low, high - pixels[i]))));
                pixels[i] = Math.max(0, Math.min(last, Math.floor((pixels[i] - low) * perUnit))) - beyond * OUTSIDE;
            }
        }
    }

    private void findCells(int count) {
        double columns = view.x().pixels();
        double[] places = xs;
        double[] rows = ys;
        for (int i = 0; i < count; i++) places[i] = Math.max(-1, rows[i] * columns + places[i]) + WHOLE_BITS;
        for (int i = 0; i < count; i++) cellOf[i] = (int) Double.doubleToRawLongBits(places[i]);
    }

    private void addValues(int from, int count) {
        source.values().copyTo(values, from, count);
        Aggregate aggregate = source.aggregate();
        int layers = source.layerCount();
        for (int i = 0; i < count; i++) {
            int cell = cellOf[i];
            double value = values[i];
            if (cell < 0 || !Double.isFinite(value)) cellOf[i] = -1;
            else if (aggregate == Aggregate.MEAN) totals[cell] += value;
            else if (aggregate == Aggregate.CATEGORIES)
                cellOf[i] = value >= 0 && value < layers ? cell + cells * (int) value : -1;
            else if (value > totals[cell]) totals[cell] = value;
        }
    }
}
