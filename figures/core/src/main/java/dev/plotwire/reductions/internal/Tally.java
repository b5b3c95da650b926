package dev.plotwire.reductions.internal;

import dev.plotwire.sources.Aggregate;
import java.util.Arrays;
import dev.plotwire.geometry.Column;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.hatches.internal.Hatch;
import java.util.stream.IntStream;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.geometry.Points;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.View;
/** One thread's aggregates of the points in each pixel. */
final class Tally {
    static final int BLOCK = 4096;

    private final PointSource source;
    private final View view;
    private final int cells;
    /** Per pixel, and for categories layer by layer. */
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

    Tally(PointSource source, View view) {
        this.source = source;
        this.view = view;
        cells = Math.multiplyExact(view.x().pixels(), view.y().pixels());
        counts = new int[Math.multiplyExact(cells, source.layerCount())];
        totals = new double[source.aggregate() == Aggregate.MEAN || source.aggregate() == Aggregate.MAXIMUM ? cells : 0];
        if (source.aggregate() == Aggregate.MAXIMUM) Arrays.fill(totals, Double.NEGATIVE_INFINITY);
    }

    /** Adds up to a block of points. */
    void add(int from, int count) {
        if (!load(source.points().x(), view.x(), from, count, xs) || !load(source.points().y(), view.y(), from, count, ys)) return;
        findCells(count);
        if (source.aggregate() != Aggregate.COUNT) addValues(from, count);
        for (int i = 0, known = counted; i < count && known < firstPoints.length; i++)
            if (cellOf[i] >= 0) firstPoints[known++] = from + i;
        int added = 0;
        for (int i = 0; i < count; i++) {
            if (cellOf[i] < 0) continue;
            counts[cellOf[i]]++;
            added++;
        }
        counted += added;
    }

    /** Takes in a tally of later points. */
    Tally and(Tally later) {
        for (int i = 0; i < counts.length; i++) counts[i] += later.counts[i];
        boolean sums = source.aggregate() == Aggregate.MEAN;
        for (int i = 0; i < totals.length; i++) totals[i] = sums ? totals[i] + later.totals[i] : Math.max(totals[i], later.totals[i]);
        if (counted + later.counted <= firstPoints.length) System.arraycopy(later.firstPoints, 0, firstPoints, counted, later.counted);
        counted += later.counted;
        return this;
    }

    PixelGrid grid() {
        PixelGrid grid = PixelGrid.of(source.aggregate(), IntStream.range(0, source.layerCount()).mapToObj(this::layer).toList());
        if (counted > firstPoints.length) return grid;
        Points few = source.points().pick(counted, i -> firstPoints[i]);
        return grid.withSamples(
                source.aggregate() == Aggregate.COUNT ? few : Points.of(few.x(), few.y(), source.values().pick(counted, i -> firstPoints[i])),
                Column.generate(counted, i -> firstPoints[i]));
    }

    private Matrix layer(int layer) {
        double[] numbers = totals.length > 0 ? totals : new double[cells];
        boolean isMean = source.aggregate() == Aggregate.MEAN;
        for (int i = 0; i < cells; i++) {
            if (totals.length == 0) numbers[i] = counts[layer * cells + i];
            else if (counts[i] == 0) numbers[i] = Double.NaN;
            else if (isMean) numbers[i] /= counts[i];
        }
        return Matrix.of(Column.wrap(numbers), view.x().pixels());
    }

    /** Reads places on the scale, unless none can be in view. */
    private static boolean load(Column column, View.Side side, int from, int count, double[] places) {
        Extent around = Hatch.COLUMN.open(column).extentAround(from, count);
        if (around.max() < side.from() || around.min() > side.to()) return false;
        column.copyTo(places, from, count);
        if (side.scale().equals(Scale.IDENTITY)) return true;
        double least = side.scale().equals(Scale.SQRT) ? Math.max(0, side.from()) : side.from();
        for (int i = 0; i < count; i++) places[i] = places[i] >= least && places[i] <= side.to() ? side.scale().apply(places[i]) : Double.NaN;
        return true;
    }

    /** As {@link View.Side#pixelOf}, with all that is the same for each point worked out once. */
    private void findCells(int count) {
        View.Side x = view.x();
        View.Side y = view.y();
        double left = x.scale().apply(x.from());
        double right = x.scale().apply(x.to());
        double bottom = y.scale().apply(y.from());
        double top = y.scale().apply(y.to());
        double perX = x.pixelsPerUnit();
        double perY = y.pixelsPerUnit();
        int columns = x.pixels();
        int rows = y.pixels();
        for (int i = 0; i < count; i++) {
            double u = xs[i];
            double v = ys[i];
            cellOf[i] = u >= left && u <= right && v >= bottom && v <= top
                    ? Math.min(rows - 1, (int) ((v - bottom) * perY)) * columns + Math.min(columns - 1, (int) ((u - left) * perX))
                    : -1;
        }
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
            else if (aggregate == Aggregate.CATEGORIES) cellOf[i] = value >= 0 && value < layers ? cell + (int) value * cells : -1;
            else if (value > totals[cell]) totals[cell] = value;
        }
    }
}
