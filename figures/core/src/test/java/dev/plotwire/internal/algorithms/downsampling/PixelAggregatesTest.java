package dev.plotwire.internal.algorithms.downsampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.coordinates.CellEdges;
import dev.plotwire.internal.algorithms.coordinates.FlatCoordinates;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PixelAggregatesTest {
    private static View.Side side(double from, double to, int pixels) {
        return new View.Side(from, to, pixels, Scale.IDENTITY);
    }

    @Test
    void aDensityGridEqualsAPlainLoop() {
        var random = new Random(2);
        int size = 1_100_000;
        Column x = Column.generate(size, i -> i % 997 == 0 ? Double.NaN : i % 991 == 0 ? 4 : random.nextGaussian() * 2);
        Column y = Column.generate(size, i -> i % 983 == 0 ? Double.POSITIVE_INFINITY : 10.0 * i / size);
        Column values = Column.generate(size, i -> i % 13 == 0 ? Double.NaN : random.nextInt(3))
                .asCategories(List.of("a", "b", "c"));
        for (Aggregate aggregate : Aggregate.values()) {
            var view = new View(
                    new View.Side(0.1, 4, 30, aggregate == Aggregate.MEAN ? Scale.LOG10 : Scale.IDENTITY),
                    side(2, 11, 20));
            var cells =
                    Stream.generate(DoubleSummaryStatistics::new).limit(3 * 600).toList();
            for (int i = 0; i < size; i++) {
                int column = view.x().pixelOf(x.get(i));
                int row = view.y().pixelOf(y.get(i));
                if (column < 0 || row < 0 || (aggregate != Aggregate.COUNT && Double.isNaN(values.get(i)))) continue;
                cells.get((aggregate == Aggregate.CATEGORIES ? 600 * (int) values.get(i) : 0) + 30 * row + column)
                        .accept(values.get(i));
            }

            PixelGrid grid = new DensityMap(Points.of(x, y))
                    .values
                    .set(values)
                    .aggregate
                    .set(aggregate)
                    .source
                    .get()
                    .answer(view);

            assertThat(grid.samples().size()).isZero();
            assertThat(grid.layers().stream()
                            .flatMapToDouble(
                                    layer -> DoubleStream.of(layer.values().toArray()))
                            .toArray())
                    .as("%s", aggregate)
                    .containsExactly(
                            cells.stream()
                                    .limit(600L * grid.layers().size())
                                    .mapToDouble(cell -> switch (aggregate) {
                                        case COUNT, CATEGORIES -> (double) cell.getCount();
                                        case MEAN -> cell.getCount() == 0 ? Double.NaN : cell.getAverage();
                                        case MAXIMUM -> cell.getCount() == 0 ? Double.NaN : cell.getMax();
                                    })
                                    .toArray(),
                            within(1e-12));
        }
    }

    @Test
    void gaplessPointsAtAndBeyondTheEndsFallWherePixelOfSays() {
        var random = new Random(3);
        double[] odd = {0.1, Math.nextDown(0.1), 0.7, Math.nextUp(0.7), Math.nextDown(0.7), -1e308, 1e308, 0};
        var view = new View(side(0.1, 0.7, 37), side(0.1, 0.7, 11));
        IntToDoubleFunction draw = i -> i < 20_000
                ? 0.1 + 0.6 * random.nextDouble()
                : random.nextBoolean() ? random.nextDouble() : odd[random.nextInt(odd.length)];
        Points points = Points.of(Column.generate(40_000, draw), Column.generate(40_000, draw));
        double[] expected = new double[37 * 11];
        for (int i = 0; i < points.size(); i++) {
            int column = view.x().pixelOf(points.x().get(i));
            int row = view.y().pixelOf(points.y().get(i));
            if (column >= 0 && row >= 0) expected[37 * row + column]++;
        }
        assertThat(new DensityMap(points)
                        .source
                        .get()
                        .answer(view)
                        .layers()
                        .get(0)
                        .values()
                        .toArray())
                .isEqualTo(expected);
    }

    @Test
    void fewPointsInViewComeAsSamplesWithTheirIndices() {
        Column x = Column.generate(1_200_000, i -> i % 400_000);
        ViewSource<PixelGrid> source = new DensityMap(Points.of(x, x))
                .values
                .set(Column.generate(x.size(), i -> i / 2.0))
                .source
                .get();
        PixelGrid grid = source.answer(new View(side(6.5, 7.5, 9), side(0, 10, 9)));
        assertThat(grid.sampleIndices().toArray()).containsExactly(7, 400_007, 800_007);
        assertThat(grid.samples().get(2)).isEqualTo(new Point(7, 7, 400_003.5));

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> source.answer(new View(side(0, 1, 9), side(0, 1, 9))))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aDensityMapRefusesWhatWouldDoNothing() {
        var map = new DensityMap(new double[] {1, 2}, new double[] {1, 2});
        assertThatThrownBy(() -> map.aggregate.set(Aggregate.MEAN)).hasMessageContaining("Set values first");
        assertThatThrownBy(() -> map.values.set(Column.of(1.0))).hasMessageContaining("1 values for 2 points");
        assertThatThrownBy(() -> map.values.set(Column.of(1.0, 2)).aggregate.set(Aggregate.CATEGORIES))
                .hasMessageContaining("0 categories");
        assertThatThrownBy(() -> new DensityMap(map.source.get()).aggregate.set(Aggregate.COUNT))
                .hasMessageContaining("takes the place of");
    }

    @Test
    void cellsThatShareAPixelAreAveragedAndTheRestIsSketched() {
        for (double direction : new double[] {1, -1}) {
            Primitive.Cells cells = CellEdges.of(
                    ChunkedArray.generate(ElementType.F64, 1001, i -> direction * i), 1000, FlatCoordinates.LINEAR, 0);
            var columns = new CellGroups(cells, direction > 0 ? side(400, 500, 10) : side(-500, -400, 10));
            var rows = new CellGroups(CellEdges.of(ChunkedArray.of(), 2, FlatCoordinates.LINEAR, 1), side(-1, 2, 1));
            ChunkedArray all = ChunkedArray.generate(ElementType.F64, 2000, i -> i == 420 ? Double.NaN : i);

            MergedCells merged = MergedCells.of(all, MergedCells.Merging.NUMBERS, columns, rows);

            ChunkedArray edges = columns.merged().edges();
            assertThat(List.of(edges.get(0), edges.get(columns.size())))
                    .containsExactly(direction * 0, direction * 1000);
            assertThat(columns.size()).isLessThan(120);
            int group = IntStream.range(0, columns.size())
                    .filter(i -> edges.get(i) == direction * 420)
                    .findFirst()
                    .orElseThrow();
            assertThat(merged.cellsIn(group)).isEqualTo(20);
            assertThat(merged.values().get(group)).isCloseTo((20 * 924.5 - 420) / 19, within(1e-9));
        }
    }

    @Test
    void ranksGoByTheShareOfValuesThatAreNoGreater() {
        var ranks = new Ranks(new double[] {1000, 1, 1, 1, 2, 2, 3});
        assertThat(DoubleStream.of(0, 1, 2, 2.5, 3, 1000, 1001).map(ranks::of).toArray())
                .containsExactly(-1, 0, 0.5, 0.625, 0.75, 1, 2);
        assertThat(ranks.valueAt(0.6)).isEqualTo(3);
        double[] mixed = {-2, 0, 0.5, 1, 7, 7.5, 16_383, 16_384, 1e9};
        assertThat(DoubleStream.of(mixed)
                        .map(new Ranks(new double[] {1e9, 7, -2, 16_384, 0.5, 1, 16_383, 0, 7.5})::of)
                        .toArray())
                .containsExactly(0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1);
    }
}
