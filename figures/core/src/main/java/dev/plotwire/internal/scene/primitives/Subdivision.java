package dev.plotwire.internal.scene.primitives;

import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Space;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The lines of constant x and constant y at which straight edges are cut, so that they bend on a polar or a scaled
 * axis. All edges of a plot are cut at the same lines, which leaves no crack between neighbors.
 */
final class Subdivision {

    /** For x and for y. */
    private final List<double[]> rising;

    private final Coordinates points;

    Subdivision(Coordinates points, CoordinateSystem coordinates, Plot<?> plot) {
        this.points = points;
        rising = List.of(along(0, coordinates, plot.xSpace.get()), along(1, coordinates, plot.ySpace.get()));
    }

    boolean isEmpty() {
        return rising.stream().allMatch(cuts -> cuts.length == 0);
    }

    /** Returns the new points strictly between two old ones, in order. */
    List<Resampling.Blend> between(int from, int to) {
        return IntStream.range(0, 2)
                .boxed()
                .flatMapToDouble(d -> {
                    double start = values(d).get(from);
                    double end = values(d).get(to);
                    return within(d, start, end).map(cut -> (cut - start) / (end - start));
                })
                .sorted()
                .filter(new Distinct()::isNew)
                .mapToObj(share -> new Resampling.Blend(from, to, to, share, 0))
                .toList();
    }

    /** Returns the convex pieces of a triangle. */
    List<List<Resampling.Blend>> pieces(int a, int b, int c) {
        List<List<Resampling.Blend>> pieces = List.of(List.of(
                new Resampling.Blend(a, b, c, 0, 0),
                new Resampling.Blend(a, b, c, 1, 0),
                new Resampling.Blend(a, b, c, 0, 1)));
        for (int d = 0; d < 2; d++) {
            List<List<Resampling.Blend>> finer = new ArrayList<>();
            for (List<Resampling.Blend> piece : pieces) slice(piece, d, finer);
            pieces = finer;
        }
        return pieces;
    }

    private void slice(List<Resampling.Blend> piece, int dimension, List<List<Resampling.Blend>> into) {
        ToDoubleFunction<Resampling.Blend> value = corner -> corner.valueOf(values(dimension)::get);
        DoubleSummaryStatistics range = piece.stream().mapToDouble(value).summaryStatistics();
        List<Resampling.Blend> rest = piece;
        for (double cut : within(dimension, range.getMin(), range.getMax()).toArray()) {
            List<Resampling.Blend> below = new ArrayList<>();
            List<Resampling.Blend> above = new ArrayList<>();
            for (int i = 0; i < rest.size(); i++) {
                Resampling.Blend next = rest.get((i + 1) % rest.size());
                double here = value.applyAsDouble(rest.get(i)) - cut;
                double there = value.applyAsDouble(next) - cut;
                (here < 0 ? below : above).add(rest.get(i));
                if ((here < 0) == (there < 0)) continue;
                Resampling.Blend crossing = rest.get(i).toward(next, here / (here - there));
                below.add(crossing);
                above.add(crossing);
            }
            into.add(below);
            rest = above;
        }
        into.add(rest);
    }

    private DoubleStream within(int dimension, double one, double other) {
        if (!Double.isFinite(one + other)) return DoubleStream.empty();
        double[] cuts = rising.get(dimension);
        int low = Arrays.binarySearch(cuts, Math.min(one, other));
        int high = Arrays.binarySearch(cuts, Math.max(one, other));
        return IntStream.range(low < 0 ? -low - 1 : low + 1, high < 0 ? -high - 1 : high)
                .mapToDouble(i -> cuts[i]);
    }

    private ChunkedArray values(int dimension) {
        return points.arrays().get(dimension);
    }

    private double[] along(int dimension, CoordinateSystem coordinates, Space space) {
        Extent extent = values(dimension).extent();
        return extent.isEmpty() ? new double[0] : coordinates.cuts(dimension, extent, space == Space.DATA);
    }

    /** Passes rising shares that differ from their predecessor by more than rounding. */
    private static final class Distinct {
        private double last = 0;

        boolean isNew(double share) {
            if (share - last <= 1e-9 * share || 1 - share <= 1e-9) return false;
            last = share;
            return true;
        }
    }
}
