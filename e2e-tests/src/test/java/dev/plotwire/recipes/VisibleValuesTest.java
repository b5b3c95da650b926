package dev.plotwire.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.colors.Color;
import dev.plotwire.export.FileFormat;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.primitives.ColorKey;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Image;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Poly;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Surface;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.bars.Waterfall;
import dev.plotwire.plots.distributions.BoxPlot;
import dev.plotwire.plots.distributions.Density;
import dev.plotwire.plots.distributions.Hexbin;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.distributions.Violin;
import dev.plotwire.plots.fields.Contour;
import dev.plotwire.plots.fields.Contour3d;
import dev.plotwire.plots.fields.Contourf;
import dev.plotwire.plots.fields.StreamPlot;
import dev.plotwire.plots.fields.TriContourf;
import dev.plotwire.plots.notes.ABLines;
import dev.plotwire.plots.notes.Annotation;
import dev.plotwire.plots.notes.HSpan;
import dev.plotwire.plots.series.Band;
import dev.plotwire.plots.series.ErrorBars;
import dev.plotwire.plots.series.RangeBars;
import dev.plotwire.plots.series.ScatterLines;
import dev.plotwire.plots.series.Series;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.plots.series.Stem;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.State;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every value leaves ink, or a warning. */
class VisibleValuesTest {
    private static final String ALL = "dev.plotwire.recipes.Specimens#all";

    private final Figure figure = new Figure();
    private final Axis axis = Drawn.bareAxisIn(figure);

    /** The types that draw something at each (x, y) of their data. */
    static Stream<Named<Function<Points, Plot<?>>>> marking() {
        return Stream.of(
                Named.of("Scatter", Scatter::new),
                Named.of("Lines", Lines::new),
                Named.of("dashed Lines", data -> new Lines(data).lineStyle.set(LineStyle.DASH)),
                Named.of("ScatterLines", ScatterLines::new),
                Named.of("Stairs", Stairs::new),
                Named.of("Stem", Stem::new),
                Named.of("BarPlot", BarPlot::new),
                Named.of("BoxPlot", BoxPlot::new),
                Named.of("Violin", Violin::new),
                Named.of("ErrorBars", data -> new ErrorBars(State.of(data)).error.set(0.0)),
                Named.of(
                        "Band",
                        data -> new Band(new Intervals(data.x(), data.y().map(y -> y / 2), data.y()))),
                Named.of(
                        "Series",
                        data -> new Series(
                                data.x().toArray(), new double[][] {data.y().toArray()})));
    }

    @ParameterizedTest
    @MethodSource("marking")
    void everyFiniteValueLeavesInkWhateverItsNeighbors(Function<Points, Plot<?>> type) throws IOException {
        for (int seed = 0; seed < 12; seed++) {
            var random = new Random(seed);
            double size = Math.pow(10, random.nextInt(-12, 13));
            double gaps = seed % 3 * 0.35;
            double step = seed % 4 == 3 ? -1 : 1;
            Points data = Points.generate(
                    20,
                    2,
                    i -> new Point(
                            step * i,
                            i != 9 && random.nextDouble() < gaps ? Double.NaN : size * random.nextDouble(1, 9)));
            axis.clear();
            axis.yScale.set(seed % 2 == 0 ? Scale.IDENTITY : Scale.LOG10).add(type.apply(data));
            Drawn drawn = Drawn.of(figure, 400, 240);
            for (int i = 0; i < data.size(); i++) {
                if (Double.isNaN(data.y().get(i))) continue;
                assertThat(drawn.inkNear(drawn.pixelOf(data.x().get(i), data.y().get(i)), 5))
                        .as("seed %d, point %d", seed, i)
                        .isGreaterThan(3);
            }
        }
    }

    /** Each reaches from 0, at x = 1, up to at least 30. */
    static Stream<Named<Supplier<Plot<?>>>> reachingZero() {
        double[] one = {1};
        double[] two = {0.5, 1.5};
        return Stream.of(
                Named.of("BarPlot", () -> new BarPlot(one, new double[] {1000})),
                Named.of("Waterfall", () -> new Waterfall(one, new double[] {1000})),
                Named.of("Stem", () -> new Stem(one, new double[] {1000})),
                Named.of("ErrorBars", () -> new ErrorBars(one, new double[] {100}, new double[] {300})),
                Named.of("RangeBars", () -> new RangeBars(one, new double[] {0}, new double[] {300})),
                Named.of("Band", () -> new Band(two, new double[] {0, -5}, new double[] {300, 400})),
                Named.of(
                        "BoxPlot", () -> new BoxPlot(new double[] {1, 1, 1, 1, 1}, new double[] {0, 0, 200, 350, 500})),
                Named.of("Hist", () -> new Hist(Column.generate(500, i -> 1))),
                Named.of("Poly", () -> new Poly(new double[] {0.5, 1.5, 1.5, 0.5}, new double[] {0, 0, 300, 300})),
                Named.of("HSpan", () -> new HSpan(0, 300)),
                Named.of(
                        "Violin", () -> new Violin(new double[] {1, 1, 1, 1, 1}, new double[] {0, -3, 200, 350, 500})));
    }

    @ParameterizedTest
    @MethodSource("reachingZero")
    void whatReachesZeroRunsToTheEdgeOfALogAxisAtAnyLimits(Supplier<Plot<?>> type) throws IOException {
        axis.yScale.set(Scale.LOG10).xLimits.set(0, 4).add(type.get());
        axis.add(new BarPlot(new double[] {3}, new double[] {2}));
        for (double low : new double[] {Range.AUTO, 1e-9}) {
            axis.yLimits.set(low, Range.AUTO);
            Drawn drawn = Drawn.of(figure, 300, 240);
            Vec2 top = drawn.pixelOf(1, 30);
            for (double y = drawn.axis().box().bottom() + 1; y < top.y(); y += 2)
                assertThat(drawn.inkNear(new Vec2(top.x(), y), 1))
                        .as("at %s", y)
                        .isPositive();
            // A cap or an outline there would be a false end.
            assertThat(drawn.inkIn(rowAt(drawn, 1))).isEqualTo(drawn.inkIn(rowAt(drawn, 4)));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false", "-5, false", "0, true"})
    void aCellThatReachesZeroRunsToTheEdgeOfALogAxis(double edge, boolean isImage) throws IOException {
        Matrix z = Matrix.generate(3, 1, (row, column) -> -row);
        axis.yScale.set(Scale.LOG10);
        if (isImage) axis.add(new Image(z)).interpolate.set(false).yRange.set(edge, 300);
        else axis.add(new Heatmap(Column.of(0, 1), Column.of(edge, 100, 200, 300), z));
        assertThat(Warnings.of(figure)).isEmpty();
        for (double low : new double[] {Range.AUTO, 1e-9}) {
            axis.yLimits.set(low, Range.AUTO);
            Drawn drawn = Drawn.of(figure, 200, 240);
            Rect box = drawn.axis().box();
            double top = drawn.pixelOf(0.5, 100).y();
            Color own = drawn.colorAt(new Vec2(box.center().x(), top - 3));

            assertThat(top - box.bottom()).isGreaterThan(30);
            assertThat(drawn.inkIn(rowAt(drawn, 1))).isPositive();
            assertThat(drawn.colorAt(new Vec2(box.center().x(), box.bottom() + 1)))
                    .isEqualTo(own)
                    .isNotEqualTo(drawn.colorAt(new Vec2(box.center().x(), top + 1.5)));
        }
    }

    private static Rect rowAt(Drawn drawn, int aboveEdge) {
        Rect box = drawn.axis().box();
        return new Rect(box.left(), box.right(), box.bottom() + aboveEdge, box.bottom() + aboveEdge + 1);
    }

    static Stream<Named<Function<Points, Plot<?>>>> losingNegatives() {
        return Stream.of(
                Named.of("Scatter", Scatter::new),
                Named.of("Lines", Lines::new),
                Named.of("ScatterLines", ScatterLines::new),
                Named.of("Stem", Stem::new),
                Named.of("BarPlot", BarPlot::new),
                Named.of("BoxPlot", data -> new BoxPlot(data.x().map(x -> 1), data.y())),
                Named.of(
                        "Band",
                        data -> new Band(new Intervals(data.x(), data.y().map(y -> y / 2), data.y()))),
                Named.of("Violin", Violin::new),
                Named.of("Hexbin", Hexbin::new),
                Named.of("Hist", data -> new Hist(data.y()).horizontal.set(true)),
                Named.of("Density", data -> new Density(data.y()).horizontal.set(true)));
    }

    @ParameterizedTest
    @MethodSource("losingNegatives")
    void valuesThatALogAxisCannotShowAreCounted(Function<Points, Plot<?>> type) throws IOException {
        Plot<?> plot = axis.yScale
                .set(Scale.LOG10)
                .add(type.apply(Points.of(Column.linspace(1, 6, 6), Column.of(4, -1, 9, -3, -2, 7))));
        try (var warnings = new Warnings()) {
            Drawn.of(figure, 200, 200);
            assertThat(warnings.text()).contains(plot + ": 3 of its values cannot be shown");
        }
        axis.yScale.set(Scale.IDENTITY);
        try (var warnings = new Warnings()) {
            Drawn.of(figure, 200, 200);
            assertThat(warnings.text()).isEmpty();
        }
    }

    @Test
    void aStepIsCountedOnceThoughItHasTwoCorners() throws IOException {
        axis.yScale.set(Scale.LOG10).add(new Stairs(Column.linspace(1, 6, 6), Column.of(4, -1, 9, -3, -2, 7)));
        assertThat(Warnings.of(figure)).contains("Stairs: 3 of its values cannot be shown");
    }

    @Test
    void cellsThatALogAxisCannotShowAreCounted() throws IOException {
        Matrix z = Matrix.generate(3, 4, (row, column) -> row + column);
        Heatmap cells = axis.add(new Heatmap(Column.of(-2, -1, 0, 10, 100), Column.of(-1, 0, 1, 2), z));
        assertThat(Warnings.of(figure)).isEmpty();
        axis.xScale.set(Scale.LOG10);
        assertThat(Warnings.of(figure)).contains("Heatmap: 6 of its values cannot be shown");
        axis.yScale.set(Scale.LOG10);
        assertThat(Warnings.of(figure)).contains("Heatmap: 8 of its values cannot be shown");
        cells.x.set(Column.of(1, 2, 3, 4)).y.set(Column.of(-1, 0, 2, 3));
        assertThat(Warnings.of(figure)).contains("Heatmap: 4 of its values cannot be shown");
        cells.y.set(Column.of(1, 2, 3));
        assertThat(Warnings.of(figure)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void hugeTinyAndFallingValuesCrashNothing(Specimens.Specimen type) throws IOException {
        double most = Double.MAX_VALUE;
        List<UnaryOperator<Point>> changes = List.of(
                at -> new Point(at.x(), at.y() > 4 ? most : -most),
                at -> new Point(at.x(), at.y() > 20 ? most : at.y()),
                at -> new Point((at.x() - 3.5) / 3 * most, at.y() / 30 * most),
                at -> new Point(at.x() * 1e-310, at.y() * 1e-320),
                at -> new Point(-at.x(), -at.y()));
        for (UnaryOperator<Point> change : changes) {
            figure.at(0, 0).clear();
            AxisBlock<?> home = type.home() == Specimens.Home.SOLID ? new Axis3() : new Axis();
            figure.at(0, 0).add(home).add(type.make().apply(State.of(Specimens.USUAL.map(change))));
            assertThat(new String(EveryTypeTest.saved(figure, FileFormat.SVG), StandardCharsets.UTF_8))
                    .contains("<svg")
                    .doesNotContain("NaN", "Infinity");
            assertThat(EveryTypeTest.saved(figure, FileFormat.PNG)).isNotEmpty();
        }
    }

    static Stream<Named<BiFunction<Column, Column, Plot<?>>>> onGrids() {
        BiFunction<Column, Column, Matrix> z =
                (x, y) -> Matrix.sample(x, y, (a, b) -> a * a + 0.7 * b + Math.sin(a * b));
        BiFunction<Column, Column, double[][]> u = (x, y) -> DoubleStream.of(y.toArray())
                .mapToObj(b -> x.map(a -> -b).toArray())
                .toArray(double[][]::new);
        BiFunction<Column, Column, double[][]> v = (x, y) ->
                DoubleStream.of(y.toArray()).mapToObj(b -> x.toArray()).toArray(double[][]::new);
        return Stream.of(
                Named.of("Heatmap", (x, y) -> new Heatmap(x, y, z.apply(x, y))),
                Named.of("Contour", (x, y) -> new Contour(x, y, z.apply(x, y))),
                Named.of("Contourf", (x, y) -> new Contourf(x, y, z.apply(x, y))),
                Named.of("Surface", (x, y) -> new Surface(x, y, z.apply(x, y))),
                Named.of(
                        "StreamPlot",
                        (x, y) -> new StreamPlot(x.toArray(), y.toArray(), u.apply(x, y), v.apply(x, y))));
    }

    @ParameterizedTest
    @MethodSource("onGrids")
    void fallingCoordinatesDrawWhatRisingOnesDo(BiFunction<Column, Column, Plot<?>> type) throws IOException {
        axis.add(type.apply(Column.linspace(-2, 2, 33), Column.linspace(-1, 3, 17)));
        Drawn rising = Drawn.of(figure, 240, 200);
        axis.clear();
        axis.add(type.apply(Column.linspace(2, -2, 33), Column.linspace(3, -1, 17)));

        assertThat(rising.inkIn(rising.axis().box())).isGreaterThan(2000);
        assertThat(Drawn.of(figure, 240, 200).differenceFrom(rising)).isLessThan(60);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 0.3, 1, 1.0001, 7e6})
    void constantDataAreInTheMiddleOrAtTheRim(double value) {
        Column nearly = Column.of(value, Math.nextUp(value), value);
        Axis log = figure.at(0, 1).add(new Axis()).yScale.set(Scale.LOG10);
        for (AxisBlock<?> each :
                List.<AxisBlock<?>>of(axis, log, figure.at(0, 2).add(new PolarAxis())))
            each.add(new Lines(Column.of(0, 1, 2), nearly));
        Scene scene = new FigureReader(figure).model().get().sceneFor(Viewport.of(900, 300));
        List<BlockNode> nodes = scene.order().stream().map(scene.blocks()::get).toList();

        assertThat(((BlockNode.FlatAxisNode) nodes.get(0)).y().limits().span() / value)
                .isBetween(0.1, 4.0);
        assertThat(((BlockNode.FlatAxisNode) nodes.get(1)).y().limits().high() / value)
                .isCloseTo(10, within(1e-6));
        assertThat(((BlockNode.PolarAxisNode) nodes.get(2)).r().limits().high() / value)
                .isCloseTo(1.05, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-6, -0.01, 0.25})
    void aSmallConstantCanBeReadFromItsColorbar(double value) {
        Interval range = ColorKey.of(axis.add(new Heatmap(new double[][] {{value, value}})))
                .mapping()
                .range();
        assertThat(range).isEqualTo(Interval.between(0, 2 * value));
    }

    @Test
    void aConstantNegativeRadiusIsACircle() {
        figure.at(0, 0).clear();
        figure.at(0, 0).add(new PolarAxis()).add(new Lines(Column.of(0, 1, 2), Column.of(-3, -3, -3)));
        Scene scene = new FigureReader(figure).model().get().sceneFor(Viewport.of(300, 300));
        var polar = (BlockNode.PolarAxisNode) scene.blocks().get(scene.order().get(0));

        assertThat(polar.r().limits().low()).isEqualTo(-6);
        assertThat(polar.r().limits().high()).isCloseTo(-2.85, within(1e-9));
    }

    static Stream<Named<Function<Column, Plot<?>>>> summarizing() {
        return Stream.of(
                Named.of("Hist", Hist::new),
                Named.of("Hist of 5 bins", values -> new Hist(values).bins.set(5)),
                Named.of("Density", Density::new),
                Named.of("Hexbin", values -> new Hexbin(values, values)),
                Named.of("Violin", values -> new Violin(values.map(value -> 1), values)),
                Named.of("BoxPlot", values -> new BoxPlot(values.map(value -> 1), values)),
                Named.of("BarPlot", values -> new BarPlot(values, values)));
    }

    @ParameterizedTest
    @MethodSource("summarizing")
    void valuesThatDifferByRoundingErrorsLookLikeEqualOnes(Function<Column, Plot<?>> type) throws IOException {
        for (Scale scale : List.of(Scale.IDENTITY, Scale.LOG10)) {
            for (int every : new int[] {2, 10}) {
                axis.clear();
                axis.xScale.set(scale).add(type.apply(Column.generate(100, i -> 0.3)));
                Drawn equal = Drawn.of(figure, 200, 200);
                axis.clear();
                axis.add(type.apply(Column.generate(100, i -> i % every == 0 ? 0.1 + 0.2 : 0.3)));

                assertThat(equal.inkIn(equal.axis().box())).isGreaterThan(50);
                assertThat(Drawn.of(figure, 200, 200).differenceFrom(equal)).isZero();
            }
        }
    }

    @Test
    void anIntervalBesideOneBelowALogAxisIsABar() throws IOException {
        axis.yScale
                .set(Scale.LOG10)
                .add(new Band(Intervals.of(
                        new double[] {1, 2, 3, 4}, new double[] {1, 1, -5, 1}, new double[] {9, 9, -1, 9})));
        Drawn drawn = Drawn.of(figure, 200, 200);
        assertThat(drawn.inkNear(drawn.pixelOf(4, 3), 3)).isGreaterThan(15);
    }

    static Stream<Named<Function<double[][], ColorMappedPlot<?>>>> colored() {
        Column six = Column.linspace(1, 6, 6);
        Function<double[][], double[]> flat =
                z -> Stream.of(z).flatMapToDouble(DoubleStream::of).toArray();
        return Stream.of(
                Named.of("Heatmap", Heatmap::new),
                Named.of("Contourf", Contourf::new),
                Named.of("Surface", Surface::new),
                Named.of("Scatter", z -> new Scatter(six, six).color.set(flat.apply(z))),
                Named.of("Stem", z -> new Stem(six, six).color.set(flat.apply(z))),
                Named.of("BarPlot", z -> new BarPlot(six, six).color.set(flat.apply(z))));
    }

    @ParameterizedTest
    @MethodSource("colored")
    void valuesThatALogColorScaleCannotShowAreCounted(Function<double[][], ColorMappedPlot<?>> type)
            throws IOException {
        ColorMappedPlot<?> plot = axis.add(type.apply(new double[][] {{0, 1, 10}, {-5, 100, 3}}));
        assertThat(Warnings.of(figure)).isEmpty();
        plot.colorScale.set(Scale.LOG10);
        assertThat(Warnings.of(figure))
                .contains(plot + ": 2 of its values cannot be shown on its colorScale")
                .hasLineCount(1);
        plot.lowClip.set("gray");
        assertThat(Warnings.of(figure)).isEmpty();
    }

    @Test
    void valuesOfAGridThatSpanNoAreaAreCounted() throws IOException {
        double gap = Double.NaN;
        double[][] z = {{1, 1, gap, gap, 4}, {1, 2, gap, 9, gap}, {gap, 1, gap, gap, gap}};
        axis.add(new Contourf(z));
        figure.at(0, 1).add(new Axis3()).add(new Surface(z));
        // The surface also has a triangle up to the last row.
        assertThat(Warnings.of(figure))
                .contains("Contourf: 3 of its values lie between gaps", "Surface: 2 of its values lie between gaps");
    }

    @Test
    void barsThatHideEachOtherAreAWarning() throws IOException {
        BarPlot bars = axis.add(new BarPlot(List.of("A", "B", "A", "B"), new double[] {2, 3, 5, -1}));
        assertThat(Warnings.of(figure)).contains("BarPlot: 1 of its bars overlap others", "Set stack or dodge");
        bars.dodge.set(Column.of(0, 0, 1, 0));
        assertThat(Warnings.of(figure)).isEmpty();
        bars.dodge.set(Column.of(0, 0, 0, 0)).stack.set(Column.of(0, 0, 1, 1));
        assertThat(Warnings.of(figure)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "123456789.5, 123456789.5",
        "-98765432.126, −98765432.13",
        "10000004.999, 10000005",
        "1234.56789, 1234.568"
    })
    void aLabelHasNoZerosInThePlaceOfDigits(double value, String label) {
        assertThat(Column.of(value).textOf(value)).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource({
        "true, 2020, 2023, Column.times",
        "true, 1.6e12, 1.7e12, Column.times",
        "true, 1.6e9, 1.7e9,",
        "true, 0, 1.7e9,",
        "false, 2019, 2020, Column.categories",
        "false, -0.5, 1.5,",
        "false, 2, 3,"
    })
    void numbersThatCannotBeMeantAsTheTimesOrCategoriesOfTheirAxisAreAWarning(
            boolean isTimes, double from, double to, @Nullable String remedy) throws IOException {
        axis.add(new Scatter(
                isTimes
                        ? Column.times(List.of(LocalDate.of(2020, 1, 1), LocalDate.of(2023, 1, 1)))
                        : Column.categories(List.of("2019", "2020")),
                Column.of(1, 2)));
        axis.add(new HSpan(1, 2));
        axis.add(new ABLines(1, 0));
        axis.add(new Annotation(to, 1, "Note")).visible.set(remedy == null);
        axis.add(new Lines(Column.of(from, to), Column.of(1, 2)));
        if (remedy == null) assertThat(Warnings.of(figure)).isEmpty();
        else
            assertThat(Warnings.of(figure))
                    .contains("Lines: its x values are plain numbers", remedy)
                    .hasLineCount(1);
    }

    @Test
    void aTightViolinLeavesTheOthersTheirWidth() throws IOException {
        axis.add(new Violin(
                Column.generate(60, i -> i < 30 ? 0 : 1),
                Column.generate(60, i -> Math.sin(i) * (i < 30 ? 2 : 0.002))));
        Drawn drawn = Drawn.of(figure, 300, 200);
        assertThat(drawn.inkNear(drawn.pixelOf(0.25, 1.5), 1)).isPositive();
    }

    @Test
    void nanColorFillsTheGapsOfContoursAndIsRefusedWhereNoColorCanBeMissing() throws IOException {
        Column side = Column.linspace(-3, 3, 25);
        DoubleBinaryOperator z = (x, y) -> Math.hypot(x, y) < 1 ? Double.NaN : x * y;
        Points grid = Points.grid(side, side);
        for (ColorMappedPlot<?> plot : List.of(
                new Contourf(side, side, z),
                new Contour(side, side, z),
                new TriContourf(grid.in3d().map(at -> new Point(at.x(), at.y(), z.applyAsDouble(at.x(), at.y())))))) {
            axis.clear();
            axis.add(plot);
            Drawn empty = Drawn.of(figure, 200, 200);
            plot.nanColor.set("red");
            assertThat(empty.colorAt(empty.pixelOf(0.1, 0.2))).isEqualTo(Color.WHITE);
            assertThat(Drawn.of(figure, 200, 200).colorAt(empty.pixelOf(0.1, 0.2)))
                    .as(plot.toString())
                    .isEqualTo(Color.of("red"));
        }
        assertThatThrownBy(() -> new StreamPlot(new Range(0, 1), new Range(0, 1), at -> at).nanColor.set("red"))
                .hasMessageContaining("no effect");
        assertThatThrownBy(() -> new Contour3d(side, side, z).nanColor.set("red"))
                .hasMessageContaining("no effect");
        assertThatThrownBy(() -> new Annotation(0, 0, "Note").nanColor.set("red"))
                .hasMessageContaining("no effect");
    }

    @Test
    void evenlySpreadReadingsGiveEvenBarsAtAnyStep() {
        var random = new Random(3);
        for (int round = 0; round < 200; round++) {
            double step = new double[] {0.1, 0.25, 0.001, 5, 86_400}[round % 5];
            int levels = random.nextInt(5, 900);
            int first = random.nextInt(-500, 500);
            Column heights = new Hist(Column.generate(levels * 30, i -> (first + i % levels) * step))
                    .binHeights()
                    .get();
            // The last bin holds the steps that are left over.
            Extremes full = heights.pick(heights.size() - 1, i -> i).extremes();
            assertThat(full.max()).as("%d steps of %s", levels, step).isEqualTo(full.min());
        }
    }

    @ParameterizedTest
    @CsvSource({"-10, 21, 10", "0, 101, 100", "-7000, 9001, 1000", "2003, 31, 10"})
    void aValueThatIsWrittenOnAnEdgeFallsIntoTheBinAboveIt(int first, int count, double perUnit) {
        Column values = Column.generate(count, i -> (first + i) / perUnit);
        Column expected = Column.generate(count - 1, bin -> bin == count - 2 ? 2 : 1);
        assertThat(new Hist(values).bins.set(count - 1).binHeights().get()).isEqualTo(expected);
        assertThat(new Hist(values)
                        .edges
                        .set(Column.linspace(values.get(0), values.get(count - 1), count))
                        .binHeights()
                        .get())
                .isEqualTo(expected);
    }

    @Test
    void aCountOfBinsThatGivesACombIsAWarning() throws IOException {
        axis.add(new Hist(Column.generate(3000, i -> 20 + i % 40 / 10.0)).bins.set(30));
        assertThat(Warnings.of(figure)).contains("Hist: its values come in steps of 0.1");
        axis.clear();
        axis.xScale.set(Scale.LOG10).add(new Hist(Column.generate(3000, i -> 1 + i % 50)).bins.set(20));
        assertThat(Warnings.of(figure)).contains("Hist: its values come in steps of 1,");
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "12, 12", "16, 16", "36, 12", "37, 37", "72, 24", "360, 24"})
    void evenlySpreadDirectionsGiveARoundRose(int directions, int bins) {
        for (int first : new int[] {0, 1, -directions / 2}) {
            Hist rose = new PolarAxis()
                    .add(new Hist(Column.generate(
                            10 * directions, i -> Math.toRadians(360.0 / directions * (first + i % directions)))));
            assertThat(rose.binHeights().get()).isEqualTo(Column.generate(bins, bin -> 10.0 * directions / bins));
            assertThat(rose.binEdges().get().get(0)).isCloseTo(-Math.PI / bins, within(1e-9));
        }
    }

    @Test
    void aRoseOfGivenBinsIsRoundOrAWarning() throws IOException {
        Hist rose = figure.at(0, 1)
                .add(new PolarAxis())
                .add(new Hist(Column.generate(360, i -> Math.toRadians(10 * (i % 36)))));
        rose.bins.set(16);
        assertThat(Warnings.of(figure)).contains("16 bins hold unequal numbers");
        assertThat(rose.bins.set(18).binHeights().get()).isEqualTo(Column.generate(18, bin -> 20));
        assertThat(Warnings.of(figure)).isEmpty();
    }

    static Stream<Named<IntToDoubleFunction>> readings() {
        return Stream.of(
                Named.of("tenths with a stray", i -> i == 20 ? 20.03 : (180 + i % 40) / 10.0),
                Named.of("whole numbers with strays", i -> i % 41 == 20 && i % 40 < 39 ? i % 40 + 0.3 : i % 40),
                Named.of("Fahrenheit as Celsius", i -> Math.round((18 + i % 40) / 0.18) / 10.0),
                Named.of("inches as centimeters", i -> Math.round((45 + i % 40) * 2.54)),
                Named.of("pounds as kilograms", i -> Math.round((120 + i % 40) * 4.536) / 10.0));
    }

    @ParameterizedTest
    @MethodSource("readings")
    void straysAndConvertedUnitsGiveNoComb(IntToDoubleFunction reading) {
        for (int count : new int[] {200, 3000, 5000}) {
            Column heights =
                    new Hist(Column.generate(count, reading)).binHeights().get();
            assertThat(heights.size()).isBetween(8, 40);
            assertThat(heights).isEqualTo(heights.map(any -> (double) count / heights.size()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 150, 1000, 30_000})
    void evenlySpreadWholeNumbersGiveNoDipOnALogAxis(int most) {
        Hist hist = axis.xScale.set(Scale.LOG10).add(new Hist(Column.generate(3 * most, i -> 1 + i % most)));
        double[] heights = hist.binHeights().get().toArray();

        assertThat(Arrays.copyOf(heights, heights.length - 1)).isSorted().hasSizeGreaterThan(5);
        assertThat(DoubleStream.of(heights).sum()).isEqualTo(3 * most);
        assertThat(DoubleStream.of(hist.binEdges().get().toArray())).allMatch(edge -> edge % 1 == 0.5);
    }

    @Test
    void theLastBinOnALogAxisIsNoSliver() {
        axis.xScale.set(Scale.LOG10);
        for (int most = 40; most < 1000; most += 7) {
            int levels = most;
            axis.clear();
            Column edges = axis.add(new Hist(Column.generate(2000, i -> 1 + i % levels)))
                    .binEdges()
                    .get()
                    .map(Math::log10);
            int last = edges.size() - 1;
            assertThat((edges.get(last) - edges.get(last - 1)) / (edges.get(last - 1) - edges.get(last - 2)))
                    .as("up to %d", most)
                    .isBetween(0.4, 1.7);
        }
    }

    @Test
    void valuesOutsideGivenEdgesAreCounted() throws IOException {
        axis.add(new Hist(Column.generate(100, i -> i))).edges.set(Column.of(0, 10, 20, 50));
        assertThat(Warnings.of(figure)).contains("Hist: 49 of its values lie outside its edges");
    }
}
