package dev.plotwire.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.bars.Waterfall;
import dev.plotwire.plots.distributions.Ecdf;
import dev.plotwire.plots.distributions.Hexbin;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.fields.Voronoi;
import dev.plotwire.plots.notes.Annotation;
import dev.plotwire.plots.notes.HLines;
import dev.plotwire.plots.notes.TextLabel;
import dev.plotwire.plots.notes.VLines;
import dev.plotwire.plots.series.RangeBars;
import dev.plotwire.plots.series.ScatterLines;
import dev.plotwire.plots.series.Stem;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.State;
import dev.plotwire.text.TextAlign;
import java.io.IOException;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every finite value leaves ink, in the types and on the axes that {@link VisibleValuesTest} leaves out. */
class InkOnEveryAxisTest {
    private static final int SEEDS = 4;
    private static final int COUNT = 12;

    private final Figure figure = new Figure();

    /** Returns values of any size at rising places. The later seeds have gaps, and one value between two of them. */
    private static Points data(int seed, int dimensions) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        double size = Math.pow(10, random.nextInt(-9, 10));
        return Points.generate(COUNT, dimensions, i -> {
            boolean isGap = seed > 0 && i != 5 && (i == 4 || i == 6 || random.nextDouble() < 0.15 * seed);
            double y = isGap ? Double.NaN : size * random.nextDouble(3, 9);
            return new Point(0.5 * i + 0.25, y, dimensions == 3 ? random.nextGaussian() / size : 0);
        });
    }

    private void assertInkAt(Points data, int seed) throws IOException {
        Drawn drawn = Drawn.of(figure, 320, 280);
        for (int i = 0; i < data.size(); i++) {
            Point at = data.get(i);
            if (Double.isNaN(at.y())) continue;
            assertThat(drawn.inkNear(drawn.pixelOf(new Vec3(at.x(), at.y(), at.z())), 5))
                    .as("seed %d, point %d", seed, i)
                    .isGreaterThan(3);
        }
        // A background or a frame would pass for any value.
        assertThat(drawn.inkIn(new Rect(0, 320, 0, 280))).isLessThan(320 * 280 * 9 / 10);
    }

    private static Stream<Named<Function<Points, Plot<?>>>> onAnyAxis() {
        return Stream.of(
                Named.of("Text", data -> new Text(data, "x").align.set(TextAlign.CENTER)),
                Named.of(
                        "LineSegments",
                        data -> new LineSegments(Points.generate(2 * data.size(), data.dimensions(), i -> {
                            Point at = data.get(i / 2);
                            return new Point(at.x() + 0.2 * (i % 2), at.y(), at.z());
                        }))));
    }

    private static Stream<Named<Function<Points, Plot<?>>>> onFlatOrPolar() {
        return Stream.concat(
                onAnyAxis(),
                Stream.of(
                        Named.of(
                                "RangeBars",
                                data -> new RangeBars(
                                        new Intervals(data.x(), data.y().map(y -> y / 2), data.y()))),
                        Named.of("TextLabel", data -> new TextLabel(State.of(data), "x")),
                        Named.of("Arrows", data -> new Arrows(data, data.map(at -> new Point(0.3, 0))))));
    }

    static Stream<Named<Function<Points, Plot<?>>>> flat() {
        return Stream.concat(
                onFlatOrPolar(),
                Stream.of(
                        Named.of("Annotation", data -> new Annotation(State.of(data), "x")),
                        Named.of("Hexbin", Hexbin::new),
                        Named.of("DensityMap", DensityMap::new),
                        Named.of("Voronoi", Voronoi::new)));
    }

    static Stream<Named<Function<Points, Plot<?>>>> polar() {
        return Stream.concat(VisibleValuesTest.marking(), onFlatOrPolar());
    }

    static Stream<Named<Function<Points, Plot<?>>>> solid() {
        return Stream.concat(
                onAnyAxis(),
                Stream.of(
                        Named.of("Scatter", Scatter::new),
                        Named.of("Lines", Lines::new),
                        Named.of("ScatterLines", ScatterLines::new),
                        Named.of("Stem", Stem::new),
                        Named.of(
                                "MeshScatter",
                                data -> new MeshScatter(data)
                                        .markerSpace
                                        .set(Space.PIXEL)
                                        .markerSize
                                        .set(5))));
    }

    @ParameterizedTest
    @MethodSource("flat")
    void onAFlatAxis(Function<Points, Plot<?>> type) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            figure.at(0, 0).clear();
            Points data = data(seed, 2);
            Drawn.bareAxisIn(figure)
                    .yScale
                    .set(seed % 2 == 0 ? Scale.IDENTITY : Scale.LOG10)
                    .add(type.apply(data));
            assertInkAt(data, seed);
        }
    }

    @ParameterizedTest
    @MethodSource("polar")
    void onAPolarAxis(Function<Points, Plot<?>> type) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            figure.at(0, 0).clear();
            Points data = data(seed, 2);
            figure.at(0, 0)
                    .add(new PolarAxis())
                    .hideDecorations()
                    .hideSpines()
                    .theta0
                    .set(seed)
                    .add(type.apply(data));
            assertInkAt(data, seed);
        }
    }

    @ParameterizedTest
    @MethodSource("solid")
    void onA3dAxis(Function<Points, Plot<?>> type) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            figure.at(0, 0).clear();
            Points data = data(seed, 3);
            Axis3 axis = figure.at(0, 0).add(new Axis3()).hideDecorations().hideSpines();
            assertThat(Drawn.of(figure, 80, 80).inkIn(new Rect(0, 80, 0, 80))).isZero();
            axis.azimuth.set(1.3 * seed + 0.6).add(type.apply(data));
            assertInkAt(data, seed);
        }
    }

    /** Each draws, for the value of each point, at the place that {@link #placesOf} gives. */
    static Stream<Named<Function<Points, Plot<?>>>> elsewhere() {
        return Stream.of(
                Named.of("HLines", data -> new HLines(data.y())),
                Named.of("VLines", data -> new VLines(data.y())),
                Named.of("Hist", data -> new Hist(data.y())),
                Named.of("Ecdf", data -> new Ecdf(data.y())),
                Named.of("Waterfall", Waterfall::new),
                Named.of("Heatmap", data -> new Heatmap(data.x(), Column.of(1, 2), Matrix.of(data.y(), COUNT))));
    }

    @ParameterizedTest
    @MethodSource("elsewhere")
    void inTypesThatDrawAValueElsewhere(Function<Points, Plot<?>> type) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            figure.at(0, 0).clear();
            Axis axis = Drawn.bareAxisIn(figure);
            Points data = data(seed, 2);
            Plot<?> plot = axis.add(type.apply(data));
            if (plot instanceof HLines) axis.xLimits.set(0, 7);
            if (plot instanceof VLines) axis.yLimits.set(0, 1);
            assertInkAt(placesOf(plot, data), seed);
        }
    }

    private static Points placesOf(Plot<?> plot, Points data) {
        double[] values = data.y().toArray();
        return Points.generate(COUNT, 2, i -> {
            Point at = data.get(i);
            if (Double.isNaN(at.y()) || plot instanceof HLines) return at;
            if (plot instanceof Heatmap) return new Point(at.x(), 1.5);
            if (plot instanceof Waterfall)
                return new Point(
                        at.x(),
                        DoubleStream.of(values)
                                        .limit(i)
                                        .filter(Double::isFinite)
                                        .sum()
                                + at.y() / 2);
            if (!(plot instanceof Ecdf)) return new Point(at.y(), 0.5);
            double all =
                    (double) DoubleStream.of(values).filter(Double::isFinite).count();
            return new Point(
                    at.y(),
                    DoubleStream.of(values).filter(value -> value <= at.y()).count() / all);
        });
    }
}
