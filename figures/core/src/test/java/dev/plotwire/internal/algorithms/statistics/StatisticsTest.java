package dev.plotwire.internal.algorithms.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.colors.ColorValues;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.scales.Scale;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are from NumPy 2.5.5, SciPy 1.18.1 and matplotlib 3.11.2, by the calls that each test names. */
class StatisticsTest {
    private static final Column SAMPLE = Column.of(
            0.0, 8.7, -7.1, 4.9, -1.9, -0.1, -8.4, 45.0, 11.2, -4.0, -2.6, 12.7, -1.9, -2.8, 12.9, -5.6, -6.0, 4.0, 0.5,
            7.5, -3.5, 14.5, 7.4, 15.1, -2.9, 8.0, 1.2, 8.2, -2.9, -0.9, 17.5, 4.5, 6.4, 17.3, 7.4, 6.6, 19.0, 2.5, 0.4,
            14.3);
    private static final Column WEIGHTS = Column.generate(40, i -> 1 + i % 3);
    private static final Column ONE = Column.of(1.0);

    private static void assertValues(Column found, double tolerance, double... expected) {
        assertThat(found.toArray()).containsExactly(expected, within(tolerance));
    }

    @Test
    void binsAreThoseOfNumpyHistogram() {
        Column withGaps = SAMPLE.append(Column.of(Double.NaN, Double.POSITIVE_INFINITY));
        var even = Histogram.of(withGaps, ONE, Histogram.evenEdges(withGaps, 6, Scale.IDENTITY));
        assertValues(even.edges(), 1e-12, -8.4, 0.5, 9.4, 18.3, 27.2, 36.1, 45);
        assertValues(even.sums(), 0, 16, 14, 8, 1, 0, 1);
        var weighted = Histogram.of(SAMPLE, WEIGHTS, Column.of(-5, 0, 1, 10.9));
        assertValues(weighted.sums(), 0, 20, 5, 28);
        assertValues(
                weighted.heights(true, true, false),
                1e-15,
                0.07547169811320754,
                0.09433962264150944,
                0.05336382694873261);
        assertValues(weighted.heights(true, false, true), 1e-15, 20 / 53.0, 25 / 53.0, 1);
    }

    @Test
    void binsOnALogScaleOrOfWholeNumbersLoseNoValue() {
        Column values = Column.of(0.3, 2, 30, 300, -1);
        var logarithmic = Histogram.of(values, ONE, Histogram.evenEdges(values, 3, Scale.LOG10));
        assertValues(logarithmic.edges(), 1e-9, 0.3, 3, 30, 300);
        assertThat(DoubleStream.of(logarithmic.sums().toArray()).sum()).isEqualTo(4);
        assertValues(Histogram.wholeEdges(Column.of(3, 1, 1, Double.NaN)).orElseThrow(), 0, 0.5, 1.5, 2.5, 3.5);
        assertThat(Histogram.wholeEdges(SAMPLE)).isEmpty();
    }

    @Test
    void aBoxIsThatOfMatplotlibBoxplotStats() {
        var box = BoxSummary.of(SAMPLE.toArray(), 1.5);
        assertValues(
                Column.of(box.low(), box.first(), box.median(), box.third(), box.high()),
                1e-12,
                -8.4,
                -2.075,
                4.25,
                9.325,
                19);
    }

    @Test
    void aDensityIsThatOfScipyGaussianKde() {
        // Silverman's rule, from numpy.std and scipy.stats.iqr.
        assertThat(KernelDensity.usualBandwidth(SAMPLE)).isCloseTo(3.6612599432260358, within(1e-12));
        assertValues(
                Column.of(-5, 3, 12, 45).map(KernelDensity.of(SAMPLE, ONE, Double.NaN)::densityAt),
                2e-5,
                0.034219076904060876,
                0.039699243279872606,
                0.028176322640550044,
                0.0027240778215187147);
        assertValues(
                Column.of(-5, 3, 12).map(KernelDensity.of(SAMPLE, WEIGHTS, 2)::densityAt),
                2e-5,
                0.03337202535956769,
                0.0363668269828213,
                0.029711243506085425);
    }

    @Test
    void quantilesAreThoseOfScipyNormPpfAndNumpyHazen() {
        Points pairs = Quantiles.against(SAMPLE, Quantiles.NORMAL);
        assertValues(
                pairs.x().pick(3, List.of(0, 10, 39)::get),
                1e-13,
                -2.241402727604945,
                -0.6356570136975827,
                2.241402727604947);
        assertThat(pairs.y().get(39)).isEqualTo(45);
        assertValues(Column.of(0.1, 0.33).map(Quantiles.of(SAMPLE)), 1e-12, -4.8, -0.34);
        assertThat(Quantiles.quartileLine(SAMPLE, Quantiles.NORMAL).applyAsDouble(0.6744897501960817))
                .isCloseTo(9.325, within(1e-12));
    }

    @Test
    void sharesAreThoseOfScipyEcdf() {
        Points shares = Quantiles.cumulative(SAMPLE);
        assertThat(IntStream.range(0, shares.size()).mapToObj(shares::get))
                .hasSize(37)
                .contains(new Point(0, 0.375), new Point(8.7, 0.75), new Point(45, 1));
    }

    @Test
    void hexagonsHoldWhatThoseOfMatplotlibHexbinDo() {
        Column y = Column.generate(40, i -> SAMPLE.get((i + 39) % 40) * 0.7 + i * 0.013);
        assertValues(
                Column.of(Samples.sorted(HexCounts.of(SAMPLE, y, ONE, 4, 3).sums())),
                0,
                1,
                1,
                1,
                2,
                2,
                3,
                3,
                5,
                5,
                8,
                9);
    }

    @Test
    void stacksGrowFromTheBaselineBothWaysInTheOrderOfTheirLayers() {
        Intervals piled = Stacks.stacked(
                Points.of(Column.of(0, 0, 0, 1), Column.of(2, -1, 3, 4)),
                Groups.of(Column.of(9, 5, 1, 9)),
                Groups.ONE,
                0);
        assertValues(piled.low(), 0, 3, 0, 0, 0);
        assertValues(piled.high(), 0, 5, -1, 3, 4);
        assertValues(
                Stacks.running(Points.of(Column.of(0, 1, 2), Column.of(2, Double.NaN, -5)), 1)
                        .low(),
                0,
                1,
                3,
                3);
        assertThat(Stacks.shares(Column.of(1, Double.NaN, 3))).containsExactly(0, 0.25, 0.25, 1);
    }

    @Test
    void slotsShareTheLeastDistanceOnTheirScale() {
        Slots two = Slots.of(Column.of(0, 2, 6), Scale.IDENTITY, Double.NaN, 0.2, 2, 0);
        assertValues(Column.of(two.at(6, 0, -1), two.at(6, 0, 1), two.at(6, 1, 0)), 1e-12, 5.2, 6, 6.4);
        assertThat(Slots.of(Column.of(1, 100), Scale.LOG10, Double.NaN, 0, 1, 0).at(100, 0, 1))
                .isCloseTo(1000, within(1e-4));
    }

    @Test
    void groupsThatAreSpelledAlikeShareAName() {
        Groups groups = Groups.of(Column.of(0.5, 0.5 + 1e-12, 2));
        Column names = ((ColorValues) groups.colors(3, groups::of)).values();
        assertThat(IntStream.range(0, 3).mapToObj(i -> names.categoryNames().get((int) names.get(i))))
                .containsExactly("0.5", "0.5", "2");
    }
}
