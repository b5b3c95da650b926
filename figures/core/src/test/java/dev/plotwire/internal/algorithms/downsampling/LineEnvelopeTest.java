package dev.plotwire.internal.algorithms.downsampling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.protocol.arrays.ArraySlice;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.View;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineEnvelopeTest {
    private static View.Side side(double from, double to, int pixels) {
        return new View.Side(from, to, pixels, Scale.IDENTITY);
    }

    private static ChunkedArray array(Column column) {
        return GeometryAccess.VALUES.of(column);
    }

    /** Stores the same values in the ways that a program can come by them. */
    private static Column stored(double[] values, int way) {
        int cut = values.length / 3;
        return switch (way % 4) {
            case 0 -> Column.of(values);
            case 1 -> Column.wrap(values);
            case 2 ->
                Column.wrap(Arrays.copyOf(values, cut))
                        .append(Column.of(Arrays.copyOfRange(values, cut, values.length)));
            default ->
                Column.generate(5000, i -> i % 2 == 0 ? 1e9 : Double.NaN)
                        .append(Column.of(values))
                        .last(values.length);
        };
    }

    @Test
    void anEnvelopeKeepsTheEndsTheExtremesAndTheFirstGapOfEachColumn() {
        for (int seed = 0; seed < 40; seed++) {
            var random = new Random(seed);
            double[] x = new double[1 + random.nextInt(120_000)];
            double[] y = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                x[i] = i == 0 ? 1 : x[i - 1] + (random.nextInt(9000) == 0 ? 3000 : random.nextInt(3));
                y[i] = seed % 3 == 0 && (random.nextInt(2000) == 0 || i / 9000 == 2)
                        ? Double.NaN
                        : 3 + random.nextGaussian();
            }
            Scale yScale = seed % 5 == 0 ? Scale.LOG10 : Scale.IDENTITY;
            double from = 0.5 + random.nextDouble() * x[x.length - 1] / 2;
            var view = new View(
                    new View.Side(
                            from,
                            from + 1 + random.nextDouble() * x[x.length - 1],
                            1 + random.nextInt(60),
                            seed % 7 == 0 ? Scale.LOG10 : Scale.IDENTITY),
                    new View.Side(1, 2, 10, yScale));
            assertThat(array(stored(x, seed)).rises()).isTrue();

            int[] kept = LineEnvelope.of(array(stored(x, seed)), array(stored(y, seed / 4)), view, 0);

            assertThat(kept)
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .hasSizeLessThanOrEqualTo(6 * (view.x().pixels() * 3 / 2 + 2) + 2);
            Set<Integer> expected = new HashSet<>();
            IntStream.range(0, x.length)
                    .boxed()
                    .collect(Collectors.groupingBy(i -> view.x().pixelOf(x[i])))
                    .forEach((pixel, all) -> {
                        if (pixel < 0) return;
                        List<Integer> shown = all.stream()
                                .filter(i -> Double.isFinite(yScale.apply(y[i])))
                                .toList();
                        all.stream()
                                .filter(i -> !Double.isFinite(yScale.apply(y[i])))
                                .findFirst()
                                .ifPresent(expected::add);
                        expected.addAll(List.of(
                                all.get(0),
                                all.get(all.size() - 1),
                                Math.max(0, all.get(0) - 1),
                                Math.min(x.length - 1, all.get(all.size() - 1) + 1)));
                        shown.stream()
                                .min(Comparator.comparingDouble(i -> y[i]))
                                .ifPresent(expected::add);
                        shown.stream()
                                .max(Comparator.comparingDouble(i -> y[i]))
                                .ifPresent(expected::add);
                    });
            assertThat(IntStream.of(kept).boxed().collect(Collectors.toSet()))
                    .as("seed %d", seed)
                    .containsAll(expected);
        }
    }

    @Test
    void movedBordersLeaveEachPointCoveredByOneNearby() {
        for (int seed = 0; seed < 12; seed++) {
            var random = new Random(seed);
            double[] x = new double[400_000];
            double[] y = random.doubles(x.length).toArray();
            for (int i = 1; i < x.length; i++)
                x[i] = x[i - 1]
                        + (seed % 3 == 0 ? 1 : random.nextInt(90_000) == 0 ? 9000 : random.nextInt(2 + i / 100_000));
            var view = new View(side(1000, x[390_000], seed % 2 == 0 ? 12 : 300), side(0, 1, 10));
            int[] kept = LineEnvelope.of(array(stored(x, seed)), array(stored(y, seed / 3)), view);
            assertThat(kept)
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .isNotEqualTo(LineEnvelope.of(ChunkedArray.of(x), ChunkedArray.of(y), view, 0));
            for (int pixel = 0; pixel < view.x().pixels(); pixel++) {
                DoubleSummaryStatistics all = between(
                        x,
                        y,
                        IntStream.range(0, x.length),
                        view.x().valueAt(pixel + 0.125),
                        view.x().valueAt(pixel + 0.875));
                DoubleSummaryStatistics near = between(
                        x,
                        y,
                        IntStream.of(kept),
                        view.x().valueAt(pixel - 0.125),
                        view.x().valueAt(pixel + 1.125));
                assertThat(near.getMax()).as("seed %d", seed).isGreaterThanOrEqualTo(all.getMax());
                assertThat(near.getMin()).as("seed %d", seed).isLessThanOrEqualTo(all.getMin());
            }
        }
    }

    private static DoubleSummaryStatistics between(double[] x, double[] y, IntStream indices, double from, double to) {
        return indices.dropWhile(i -> x[i] < from)
                .takeWhile(i -> x[i] <= to)
                .mapToDouble(i -> y[i])
                .summaryStatistics();
    }

    @Test
    void betweenTwoSamplesTheLineStillRunsThroughTheView() {
        ChunkedArray x = ChunkedArray.of(0, 10, 20, 30);
        assertThat(LineEnvelope.of(x, x, new View(side(14, 15, 100), side(0, 1, 1))))
                .containsExactly(1, 2);
    }

    @Test
    void onlyFiniteValuesThatNeverFallRise() {
        for (int broken : new int[] {1, 4095, 4096, 4097, 9999})
            for (double value : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY})
                assertThat(ChunkedArray.generate(ElementType.F64, 10_000, i -> i == broken ? value : i)
                                .rises())
                        .as("%s at %d", value, broken)
                        .isFalse();
    }

    @Test
    void aWrappedArrayReadsComparesAndTravelsLikeACopy() {
        double[] doubles = new Random(1).doubles(10_000).toArray();
        float[] floats = new float[doubles.length];
        for (int i = 0; i < floats.length; i++) floats[i] = (float) doubles[i];
        for (List<Column> pair : List.of(
                List.of(Column.wrap(doubles), Column.of(doubles)), List.of(Column.wrap(floats), Column.of(floats)))) {
            assertThat(pair.get(0)).isEqualTo(pair.get(1));
            assertThat(pair.get(0).toArray()).isEqualTo(pair.get(1).toArray());
            assertThat(pair.get(0).with(5000, Column.of(2.0)))
                    .isEqualTo(pair.get(1).with(5000, Column.of(2.0)));
            assertThat(ArraySlice.whole(array(pair.get(0))).buffers())
                    .isEqualTo(ArraySlice.whole(array(pair.get(1))).buffers());
        }
        assertThat(doubles[5000]).as("a write leaves the user's array alone").isLessThan(1);
        Column wrapped = Column.wrap(doubles);
        doubles[7] = 42;
        assertThat(wrapped.get(7)).as("nothing was copied").isEqualTo(42);
    }
}
