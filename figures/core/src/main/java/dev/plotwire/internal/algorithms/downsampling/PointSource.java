package dev.plotwire.internal.algorithms.downsampling;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.List;
import java.util.stream.IntStream;

/** Points in memory, which are aggregated on all cores for each view. */
public record PointSource(Points points, Column values, Aggregate aggregate) implements ViewSource<PixelGrid> {
    /** The threads' grids together have no more numbers than this. */
    private static final long MOST_NUMBERS = 1 << 25;

    @Override
    public Points extent() {
        return points;
    }

    @Override
    public List<String> categoryNames() {
        return aggregate == Aggregate.CATEGORIES ? values.categoryNames() : List.of();
    }

    @Override
    public PixelGrid answer(View view) {
        var cores = new Parallel();
        long numbers = (long) view.x().pixels() * view.y().pixels() * layerCount();
        int threads = (int) Math.max(1, Math.min(Parallel.worthUsing(points.size()), MOST_NUMBERS / numbers));
        long blocks = (points.size() + (PixelAccumulator.BLOCK - 1L)) / PixelAccumulator.BLOCK;
        // Fixed shares, so that a mean's rounding is the same every time.
        return IntStream.range(0, threads)
                .parallel()
                .mapToObj(thread -> {
                    var accumulator = new PixelAccumulator(this, view);
                    for (long block = blocks * thread / threads; block < blocks * (thread + 1) / threads; block++) {
                        cores.checkWanted();
                        int from = (int) (block * PixelAccumulator.BLOCK);
                        accumulator.add(from, Math.min(PixelAccumulator.BLOCK, points.size() - from));
                    }
                    return accumulator;
                })
                .reduce(PixelAccumulator::and)
                .orElseThrow()
                .grid();
    }

    int layerCount() {
        return Math.max(1, categoryNames().size());
    }
}
