package dev.plotwire.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Label;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.blocks.XPosition;
import dev.plotwire.colors.Color;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.layout.Position;
import dev.plotwire.layout.Size;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.notes.Annotation;
import dev.plotwire.plots.notes.TextLabel;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import dev.plotwire.ticks.internal.MinorTicks;
import dev.plotwire.ticks.internal.TickAccess;
import dev.plotwire.ticks.internal.TickFinding;
import dev.plotwire.ticks.internal.TimeTicks;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.builder.GraphBuilder;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No label is lost, cut or untrue. */
class ReadableLabelsTest {
    private static final List<String> WORDS = List.of(
            "Adelie",
            "penguin",
            "(Pygoscelis",
            "of",
            "forestry,",
            "Transport",
            "org.example.very_long_identifier",
            "B");

    private final Figure figure = new Figure();

    private static List<String> names(Random random, int count) {
        int mostWords = random.nextInt(1, 9);
        return IntStream.range(0, count)
                .mapToObj(i -> random.ints(random.nextInt(mostWords) + 1L, 0, WORDS.size())
                                .mapToObj(WORDS::get)
                                .collect(Collectors.joining(" "))
                        + " #" + i)
                .toList();
    }

    private static void assertWholeAndApart(Drawn drawn, String about) {
        List<BlockNode.PlacedText> texts = drawn.texts();
        var whole = new Rectangle2D.Double(
                -1, -1, drawn.image().getWidth() + 2, drawn.image().getHeight() + 2);
        for (int i = 0; i < texts.size(); i++) {
            Area own = Drawn.outlineOf(texts.get(i));
            assertThat(whole.contains(own.getBounds2D()))
                    .as("%s: %s is whole", about, Drawn.textOf(texts.get(i)))
                    .isTrue();
            for (BlockNode.PlacedText other : texts.subList(0, i)) {
                Area shared = Drawn.outlineOf(other);
                shared.intersect(own);
                assertThat(shared.isEmpty())
                        .as("%s: %s is apart from %s", about, Drawn.textOf(texts.get(i)), Drawn.textOf(other))
                        .isTrue();
            }
        }
    }

    @Test
    void everyCategoryKeepsANameOfItsOwn() throws IOException {
        for (int seed = 0; seed < 80; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            boolean isHorizontal = seed % 4 == 0;
            List<String> names = names(random, random.nextInt(1, isHorizontal ? 14 : 17));
            figure.at(0, 0).clear();
            Axis axis = figure.at(0, 0)
                    .add(new Axis())
                    .xTickLabelsVisible
                    .set(!isHorizontal)
                    .yTickLabelsVisible
                    .set(isHorizontal);
            axis.xReversed.set(seed % 7 == 0).xAxisPosition.set(seed % 5 == 0 ? XPosition.TOP : XPosition.BOTTOM);
            if (seed % 4 == 1 && names.size() < 11)
                axis.xTickLabelRotation.set(seed % 8 == 1 ? Math.PI / 4 : -Math.PI / 3);
            axis.add(new BarPlot(names, random.doubles(names.size()).toArray()).horizontal.set(isHorizontal));
            Drawn drawn = Drawn.of(figure, random.nextInt(420, 900), random.nextInt(300, 600));

            assertThat(drawn.texts())
                    .as("seed %d", seed)
                    .map(Drawn::textOf)
                    .hasSameSizeAs(names)
                    .doesNotHaveDuplicates();
            assertWholeAndApart(drawn, "seed " + seed);
            assertThat(drawn.axis().box().width() * drawn.axis().box().height())
                    .isGreaterThan(
                            0.25 * drawn.image().getWidth() * drawn.image().getHeight());
        }
    }

    static Stream<Named<BiConsumer<Figure, String>>> captioned() {
        return Stream.of(
                Named.of(
                        "title", (in, text) -> in.at(0, 0).add(new Axis()).title.set(text)),
                Named.of(
                        "subtitle at the left",
                        (in, text) -> in.at(0, 0)
                                .add(new Axis())
                                .titleAlign
                                .set(0)
                                .subtitle
                                .set(text)),
                Named.of("titles side by side", (in, text) -> {
                    in.at(0, 0).add(new Axis()).title.set(text);
                    in.at(0, 1).add(new Axis()).title.set(text);
                }),
                Named.of(
                        "x label",
                        (in, text) -> in.at(0, 0).add(new Axis()).xLabel.set(text)),
                Named.of(
                        "y label",
                        (in, text) -> in.at(0, 0).add(new Axis()).yLabel.set(text)),
                Named.of(
                        "polar title",
                        (in, text) -> in.at(0, 0).add(new PolarAxis()).title.set(text)),
                Named.of(
                        "3D title",
                        (in, text) -> in.at(0, 0).add(new Axis3()).title.set(text)),
                Named.of(
                        "z label",
                        (in, text) -> in.at(0, 0).add(new Axis3()).zLabel.set(text)),
                Named.of(
                        "scene title",
                        (in, text) -> in.at(0, 0).add(new Scene3()).title.set(text)),
                Named.of("colorbar label", (in, text) -> {
                    Heatmap cells = in.at(0, 0).add(new Axis()).add(new Heatmap(new double[][] {{1, 2}}));
                    in.at(0, 1).add(new Colorbar(cells)).label.set(text);
                }),
                Named.of("label above", (in, text) -> {
                    in.at(0, 0).add(new Axis());
                    in.at(-1, 0).add(new Label(text));
                }),
                Named.of("label beside", (in, text) -> {
                    in.at(0, 0).add(new Axis());
                    in.at(0, -1).add(new Label(text)).rotation.set(Math.PI / 2);
                }));
    }

    @ParameterizedTest
    @MethodSource("captioned")
    void aLongCaptionIsWrappedAndOnlyThenShortened(BiConsumer<Figure, String> caption) throws IOException {
        String sentence = "Mean squared displacement of the tracer particles over the whole run, in square micrometers";
        for (String text : List.of(sentence, sentence.replace(' ', '_'), (sentence + ". ").repeat(20))) {
            var captioned = new Figure();
            caption.accept(captioned, text);
            Drawn drawn = Drawn.of(captioned, 480, 400);

            assertWholeAndApart(drawn, text.length() + " characters");
            assertThat(drawn.texts())
                    .map(each -> Drawn.textOf(each).replace('\n', ' '))
                    .filteredOn(each -> each.startsWith("Mean"))
                    .isNotEmpty()
                    .allMatch(each -> text.equals(sentence) ? each.equals(sentence) : each.endsWith("…"));
        }
    }

    /** Each comes with as many names as it has room for in the smallest figure, at a line each. */
    static Stream<Arguments> naming() {
        Function<List<String>, Column> places = names -> Column.generate(names.size(), i -> i);
        Function<Orientation, BiConsumer<Figure, List<String>>> colorbar = orientation -> (in, names) -> {
            Scatter dots = Drawn.bareAxisIn(in).add(new Scatter(places.apply(names), places.apply(names)));
            dots.color.set(Column.categories(names));
            (orientation == Orientation.VERTICAL ? in.at(0, 1) : in.at(1, 0))
                    .add(new Colorbar(dots))
                    .orientation
                    .set(orientation);
        };
        IntFunction<BiConsumer<Figure, List<String>>> box = d -> (in, names) -> {
            IntFunction<Column> along = each -> each == d ? Column.categories(names) : places.apply(names);
            Axis3 axis = in.at(0, 0).add(new Axis3());
            axis.xTickLabelsVisible
                    .set(d == 0)
                    .yTickLabelsVisible
                    .set(d == 1)
                    .zTickLabelsVisible
                    .set(d == 2);
            axis.add(new Scatter(Points.of(along.apply(0), along.apply(1), along.apply(2))));
        };
        BiConsumer<Figure, List<String>> circle = (in, names) -> {
            double[] angles =
                    places.apply(names).map(i -> 2 * Math.PI * i / names.size()).toArray();
            PolarAxis axis = in.at(0, 0).add(new PolarAxis()).rTickLabelsVisible.set(false);
            axis.thetaTicks.set(Ticks.labeled(angles, names.toArray(String[]::new)));
        };
        return Stream.of(
                Arguments.of(Named.of("upright colorbar", colorbar.apply(Orientation.VERTICAL)), 7),
                Arguments.of(Named.of("level colorbar", colorbar.apply(Orientation.HORIZONTAL)), 7),
                Arguments.of(Named.of("x of a box", box.apply(0)), 7),
                Arguments.of(Named.of("y of a box", box.apply(1)), 7),
                Arguments.of(Named.of("z of a box", box.apply(2)), 5),
                Arguments.of(Named.of("angles", circle), 7));
    }

    @ParameterizedTest
    @MethodSource("naming")
    void everyCategoryKeepsANameOnEveryOtherKindOfRuler(BiConsumer<Figure, List<String>> ruler, int most)
            throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            List<String> names = names(random, Math.min(most, random.nextInt(2, 8)));
            var named = new Figure();
            ruler.accept(named, names);
            Drawn drawn = Drawn.of(named, random.nextInt(480, 900), random.nextInt(400, 600));

            assertThat(drawn.texts())
                    .as("seed %d", seed)
                    .map(Drawn::textOf)
                    .filteredOn(text -> !text.matches("[xyz]"))
                    .hasSameSizeAs(names)
                    .doesNotHaveDuplicates();
            assertWholeAndApart(drawn, "seed " + seed);
        }
    }

    @Test
    void namesThatDifferOnlyInTheMiddleStillDifferWhenShortened() throws IOException {
        List<String> names = Stream.of(
                        "Control A weekdays", "Control B weekdays", "Treated A weekdays", "Control A Sundays")
                .map(parts -> "%s group of the first trial, with placebo %s in the morning before breakfast on %s"
                        .formatted((Object[]) parts.split(" ")))
                .toList();
        figure.at(0, 0).add(new Axis()).yTickLabelsVisible.set(false).add(new BarPlot(names, new double[4]));
        Drawn drawn = Drawn.of(figure, 360, 300);

        assertThat(drawn.texts()).map(Drawn::textOf).hasSameSizeAs(names).doesNotHaveDuplicates();
        assertWholeAndApart(drawn, "the names");
    }

    @Test
    void hundredsOfNamesAreThinnedEvenly() throws IOException {
        List<String> names = IntStream.range(0, 400).mapToObj(i -> "gene " + i).toList();
        figure.at(0, 0).add(new Axis()).yTickLabelsVisible.set(false).add(new BarPlot(names, new double[400]));
        Drawn drawn = Drawn.of(figure, 600, 400);

        int[] kept = drawn.texts().stream()
                .mapToInt(text -> names.indexOf(Drawn.textOf(text)))
                .toArray();
        assertThat(kept).hasSizeGreaterThan(25);
        assertThat(IntStream.range(1, kept.length)
                        .map(i -> kept[i] - kept[i - 1])
                        .distinct())
                .hasSize(1);
        assertWholeAndApart(drawn, "400 names");
    }

    static Stream<Named<Function<Points, Plot<?>>>> sizedInPixels() {
        return Stream.of(
                Named.of("markers", data -> new Scatter(data).markerSize.set(70)),
                Named.of(
                        "bubbles",
                        data -> new Scatter(data).markerSize.set(Column.generate(data.size(), i -> 20 + 15 * i))),
                Named.of(
                        "texts",
                        data -> new Text(data)
                                .text
                                .set("1234567 and more")
                                .rotation
                                .set(0.5)),
                Named.of(
                        "bar labels",
                        data -> new BarPlot(data)
                                .labelsVisible
                                .set(true)
                                .labelSize
                                .set(30)
                                .labels
                                .set("12")),
                Named.of(
                        "level bar labels",
                        data -> new BarPlot(data).horizontal.set(true).labels.set("1234567890")),
                Named.of("boxed texts", data -> new TextLabel(data, "A long note")),
                Named.of("annotations", data -> new Annotation(data, "A long note")),
                Named.of(
                        "graph labels",
                        data -> new GraphPlot<>(
                                        new GraphBuilder<>(new SimpleGraph<String, DefaultEdge>(DefaultEdge.class))
                                                .addEdge("the first node's name", "the second node's name")
                                                .build())
                                .nodeLabel
                                .setBy(name -> name)
                                .nodeSize
                                .set(40)));
    }

    @ParameterizedTest
    @MethodSource("sizedInPixels")
    void automaticLimitsCutNothingThatIsSizedInPixels(Function<Points, Plot<?>> type) throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            figure.at(0, 0).clear();
            Axis axis = Drawn.bareAxisIn(figure)
                    .xReversed
                    .set(seed % 3 == 0)
                    .yScale
                    .set(seed % 4 == 1 ? Scale.PSEUDOLOG10 : Scale.IDENTITY);
            axis.add(type.apply(Points.generate(5, 2, i -> new Point(i, 1e4 * random.nextGaussian()))));
            Drawn drawn = Drawn.of(figure, random.nextInt(350, 600), random.nextInt(250, 400));

            Rect box = drawn.axis().box();
            assertThat(drawn.inkIn(box)).as("seed %d", seed).isGreaterThan(200).isEqualTo(drawn.inkIn(box.grown(-1)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"markers", "bubbles", "texts", "bar labels", "boxed texts"})
    void theRimOfAPolarAxisCutsNothingThatIsSizedInPixels(String name) throws IOException {
        Function<Points, Plot<?>> type = sizedInPixels()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .getPayload();
        for (int seed = 0; seed < 4; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            figure.at(0, 0).clear();
            PolarAxis axis = figure.at(0, 0)
                    .add(new PolarAxis())
                    .theta0
                    .set(seed)
                    .spineWidth
                    .set(0);
            axis.add(type.apply(Points.generate(5, 2, i -> new Point(1.2 * i, random.nextDouble(900, 1000)))));
            Drawn clipped = Drawn.of(figure, 600, 500);
            axis.clip.set(false);

            assertThat(Drawn.of(figure, 600, 500).differenceFrom(clipped))
                    .as("seed %d", seed)
                    .isZero();
        }
    }

    @Test
    void linkedAxesWidenTogetherAndLimitsThatWereSetStay() {
        Axis top = figure.at(0, 0).add(new Axis()).yLimits.set(0, 1);
        top.add(new Text(10, 1, "a label that needs room"));
        Axis below = figure.at(1, 0).add(new Axis());
        below.add(new Lines(new double[] {0, 10}, new double[] {0, 1}));
        top.linkX(below);
        Scene scene = new FigureReader(figure).model().get().sceneFor(Viewport.of(500, 400));
        List<BlockNode.FlatAxisNode> nodes = scene.order().stream()
                .map(id -> (BlockNode.FlatAxisNode) scene.blocks().get(id))
                .toList();

        assertThat(nodes.get(0).x().limits()).isEqualTo(nodes.get(1).x().limits());
        assertThat(nodes.get(1).x().limits().high()).isGreaterThan(13);
        assertThat(nodes.get(0).y().limits()).isEqualTo(new Interval(0, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "30, false, VERTICAL, 30",
        "30, true, VERTICAL, 30",
        "12, false, HORIZONTAL, 12",
        "300, false, VERTICAL, 30",
        "300, false, HORIZONTAL, 30",
        "300, true, VERTICAL, 30"
    })
    void aLongLegendShowsEveryEntryOrCountsTheRest(
            int count, boolean isInside, Orientation orientation, int fewestShown) throws IOException {
        Axis axis = Drawn.bareAxisIn(figure);
        for (int i = 0; i < count; i++)
            axis.add(new Lines(new double[] {i, i + 1})).label.set("sensor " + i);
        Legend legend = isInside
                ? axis.add(new Legend())
                : (orientation == Orientation.VERTICAL ? figure.at(0, 1) : figure.at(1, 0)).add(new Legend(axis));
        legend.orientation.set(orientation);
        Drawn drawn = Drawn.of(figure, 600, 400);

        List<String> texts = drawn.texts().stream().map(Drawn::textOf).toList();
        long shown = texts.stream().filter(text -> text.startsWith("sensor")).count();
        assertThat(shown).isGreaterThanOrEqualTo(fewestShown);
        assertThat(texts.stream().filter(text -> !text.startsWith("sensor")))
                .isEqualTo(shown == count ? List.of() : List.of((count - shown) + " more"));
        assertWholeAndApart(drawn, "the legend");
    }

    @Test
    void everyTickLabelReadsAsItsPlaceOnEveryKindOfRuler() throws IOException {
        List<Scale> scales = List.of(Scale.IDENTITY, Scale.IDENTITY, Scale.LOG10, Scale.SQRT, Scale.PSEUDOLOG10);
        List<String> patterns = List.of("{:.0f}", "{:.1f}", "{:.0e}", "{:.0%}", "{}");
        for (int seed = 0; seed < 1500; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            double low = seed % 7 == 0 ? 1 : Math.pow(10, random.nextDouble(-22, 22));
            var limits = new Interval(low, low * (1 + Math.pow(10, random.nextDouble(-10, 6))));
            Ruler.LabelPattern pattern = seed % 2 == 0
                    ? null
                    : TickAccess.LABELS
                            .of(TickFormat.of(patterns.get(seed / 2 % 5)))
                            .pattern();
            TickFinder finder = seed % 3 == 0 ? new TickFinder.WholeFinder() : new TickFinder.AutomaticFinder();
            List<Tick> ticks =
                    TickFinding.find(finder, pattern, ScaleAccess.RULE.of(scales.get(random.nextInt(5))), limits);

            assertThat(ticks).as("seed %d", seed).isNotEmpty();
            for (Tick tick : ticks) {
                String label = Drawn.textOf(new BlockNode.PlacedText(tick.label(), null, null, null, 0));
                double slack = Math.min(limits.span() / 200, 1e-3 * tick.value());
                assertThat(numberIn(label)).as("seed %d: %s", seed, label).isCloseTo(tick.value(), within(slack));
                if (pattern == null) assertThat(label).doesNotContainPattern("\\.\\d+×10\\^0$");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat x", "flat y", "3D x", "3D y", "3D z", "polar r", "polar theta", "colorbar"})
    void everyDrawnTickLabelStandsAtTheMarkOfTheNumberThatItReadsAs(String ruler) {
        for (int seed = 0; seed < 25; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            double size = seed % 5 == 0 ? 1 : Math.pow(10, random.nextDouble(-12, 12));
            double span = size * Math.pow(10, random.nextDouble(-8, 4));
            Scale scale = seed % 3 == 1 ? Scale.LOG10 : Scale.IDENTITY;
            double low = seed % 3 == 2 && !ruler.startsWith("polar") ? -size : size;
            figure.at(0, 0).clear();
            BiFunction<Drawn, Double, List<Vec2>> placesOf = addRuler(ruler, low, low + span, scale, random);
            var drawn = new Drawn(
                    new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
                    new FigureReader(figure).model().get().sceneFor(Viewport.of(900, 700)));
            Decoration decoration =
                    drawn.scene().blocks().get(drawn.scene().order().get(0)) instanceof BlockNode.PanelNode panel
                            ? Decoration.of(panel, drawn.scene().size())
                            : drawn.picture().decoration();
            List<Vec2> marks = Stream.concat(decoration.behind().stream(), decoration.inFront().stream())
                    .flatMap(strokes -> strokes.paths().stream())
                    .filter(path -> path.size() == 2 && path.get(0).distanceTo(path.get(1)) < 10)
                    .flatMap(List::stream)
                    .toList();

            assertThat(decoration.texts()).as("seed %d", seed).isNotEmpty();
            for (BlockNode.PlacedText text : decoration.texts()) {
                String label = Drawn.textOf(text);
                double number =
                        label.endsWith("°") ? Math.toRadians(numberIn(label.replace("°", ""))) : numberIn(label);
                assertThat(placesOf.apply(drawn, number))
                        .as("seed %d: %s at %s", seed, label, text.at())
                        .anyMatch(place -> place.distanceTo(text.at()) < 16
                                && marks.stream().anyMatch(mark -> mark.distanceTo(place) < 1.5));
            }
        }
    }

    /** Adds a block that labels one ruler alone, and returns where the mark of a number may lie. */
    private BiFunction<Drawn, Double, List<Vec2>> addRuler(
            String ruler, double low, double high, Scale scale, Random random) {
        int along = "xyz".indexOf(ruler.charAt(ruler.length() - 1));
        if (ruler.startsWith("flat")) {
            Axis axis =
                    figure.at(0, 0).add(new Axis()).xLimits.set(0, 1).yLimits.set(0, 1);
            (along == 0 ? axis.xLimits : axis.yLimits).set(low, high);
            (along == 0 ? axis.xScale : axis.yScale).set(scale);
            (along == 0 ? axis.xReversed : axis.yReversed).set(random.nextBoolean());
            (along == 0 ? axis.yTickLabelsVisible : axis.xTickLabelsVisible).set(false);
            return (drawn, number) -> List.of(drawn.pixelOf(Vec3.ZERO.with(along, number)));
        }
        if (ruler.startsWith("3D")) {
            Axis3 axis = figure.at(0, 0).add(new Axis3());
            axis.azimuth.set(random.nextInt(4) * Math.PI / 2 + random.nextDouble(0.5, 1));
            for (int d = 0; d < 3; d++) {
                List.of(axis.xLimits, axis.yLimits, axis.zLimits)
                        .get(d)
                        .set(d == along ? low : 0, d == along ? high : 1);
                List.of(axis.xTickLabelsVisible, axis.yTickLabelsVisible, axis.zTickLabelsVisible)
                        .get(d)
                        .set(d == along);
                List.of(axis.xLabelVisible, axis.yLabelVisible, axis.zLabelVisible)
                        .get(d)
                        .set(false);
            }
            return (drawn, number) -> IntStream.range(0, 4)
                    .mapToObj(edge -> Vec3.ZERO
                            .with(along, number)
                            .with((along + 1) % 3, edge & 1)
                            .with((along + 2) % 3, edge >> 1))
                    .map(drawn::pixelOf)
                    .toList();
        }
        if (ruler.startsWith("polar")) {
            boolean isR = ruler.equals("polar r");
            double start = random.nextDouble(-3, 3);
            PolarAxis axis = figure.at(0, 0).add(new PolarAxis());
            axis.thetaLimits.set(start, start + random.nextDouble(0.5, 5));
            axis.radiusAtOrigin.set(low).rLimits.set(low, high).theta0.set(random.nextDouble(6));
            axis.rTicksVisible.set(true).thetaTicksVisible.set(true);
            axis.rTickLabelsVisible.set(isR).thetaTickLabelsVisible.set(!isR);
            return (drawn, number) ->
                    List.of(drawn.pixelOf(isR ? new Vec3(start, Math.max(low, number), 0) : new Vec3(number, high, 0)));
        }
        Heatmap cells = new Heatmap(new double[][] {{low, high}}).colorScale.set(scale);
        figure.at(0, 0).add(new Colorbar(cells));
        return (drawn, number) -> {
            Rect bar = ((BlockNode.PanelNode)
                            drawn.scene().blocks().get(drawn.scene().order().get(0)))
                    .ruler()
                    .along();
            double share = (scale.apply(number) - scale.apply(low)) / (scale.apply(high) - scale.apply(low));
            return List.of(new Vec2(bar.right(), bar.bottom() + share * bar.height()));
        };
    }

    private static double numberIn(String label) {
        double sum = Stream.of(label.replace("%", "")
                        .replace('−', '-')
                        .replace("×10^", "e")
                        .replace("10^", "1e")
                        .replace(" - ", " + -")
                        .split(" \\+ "))
                .mapToDouble(Double::parseDouble)
                .sum();
        return label.endsWith("%") ? sum / 100 : sum;
    }

    private List<String> xLabelsOf(Plot<?> plot, Consumer<Axis> more) throws IOException {
        figure.at(0, 0).clear();
        Axis axis = figure.at(0, 0).add(new Axis()).yTickLabelsVisible.set(false);
        axis.add(plot);
        more.accept(axis);
        return Drawn.of(figure, 1200, 300).texts().stream().map(Drawn::textOf).toList();
    }

    @Test
    void ticksNearOneHaveAnOffsetAndYearsAreWhole() throws IOException {
        double[] y = {1, 2, 3};
        assertThat(xLabelsOf(new Lines(new double[] {1 - 2e-8, 1, 1 + 2e-8}, y), axis -> {}))
                .containsExactly("1 − 2×10^−8", "1 − 1×10^−8", "1", "1 + 1×10^−8", "1 + 2×10^−8");
        for (Plot<?> plot :
                List.of(new Lines(new double[] {2020, 2021, 2022}, y), new BarPlot(new double[] {2020, 2021, 2022}, y)))
            assertThat(xLabelsOf(plot, axis -> {})).containsExactly("2020", "2021", "2022");
        assertThat(xLabelsOf(new Lines(new double[] {0, 0.5, 2}, y), axis -> {}))
                .contains("0.5");
    }

    @Test
    void minorTicksFallOnTheDecadesThatMajorOnesSkip() {
        assertThat(MinorTicks.ticks(
                        new ScaleRule.LogScale(10), new Interval(1e-7, 10), new double[] {1e-6, 1e-3, 1}, 9))
                .containsExactly(new double[] {1e-7, 1e-5, 1e-4, 1e-2, 1e-1, 10}, within(1e-17));
    }

    @Test
    void everyDayHasOneTickAcrossEveryChangeOfTheClocks() {
        for (String name : List.of(
                "America/Sao_Paulo",
                "America/Havana",
                "Europe/Berlin",
                "Australia/Lord_Howe",
                "Pacific/Apia",
                "Asia/Beirut")) {
            ZoneId zone = ZoneId.of(name);
            ZoneOffsetTransition change = zone.getRules().nextTransition(Instant.parse("2010-01-01T00:00:00Z"));
            for (int count = 0; count < 12; count++, change = zone.getRules().nextTransition(change.getInstant())) {
                long at = change.toEpochSecond();
                var limits = new Interval(at - 3.3 * 86_400, at + 3.3 * 86_400);
                List<LocalDate> days =
                        TickFinding.find(TimeTicks.finderFor(zone), null, new ScaleRule.LinearScale(), limits).stream()
                                .map(tick -> Instant.ofEpochSecond((long) tick.value())
                                        .atZone(zone)
                                        .toLocalDate())
                                .toList();
                List<LocalDate> expected = LongStream.iterate(
                                (long) limits.low(), time -> time <= limits.high(), time -> time + 360)
                        .mapToObj(
                                time -> Instant.ofEpochSecond(time).atZone(zone).toLocalDate())
                        .distinct()
                        .skip(1)
                        .toList();
                assertThat(days).as("%s", change).isEqualTo(expected);
            }
        }
    }

    @Test
    void datesAsLimitsAreTakenInTheZoneOfTheData() throws IOException {
        ZoneId zone = ZoneId.of("America/New_York");
        LocalDate day = LocalDate.of(2024, 3, 1);
        Column times =
                Column.times(List.of(day.atStartOfDay(zone), day.plusDays(5).atStartOfDay(zone)));
        Axis axis = Drawn.bareAxisIn(figure).xLimits.set(Range.between(day, day.plusDays(5)));
        axis.add(new Lines(times, Column.of(1, 2)));
        assertThat(Drawn.of(figure, 200, 200).axis().x().limits()).isEqualTo(new Interval(times.get(0), times.get(1)));

        Instant midnight = day.atStartOfDay(ZoneOffset.UTC).toInstant();
        axis.xLimits.set(Range.between(midnight, midnight.plusSeconds(5 * 86_400)));
        assertThat(Drawn.of(figure, 200, 200).axis().x().limits().low()).isEqualTo((double) midnight.getEpochSecond());
    }

    @Test
    void aCategoryHasOneColorInEveryPlotAndAxis() throws IOException {
        Axis first = Drawn.bareAxisIn(figure).xLimits.set(-1, 4).yLimits.set(-1, 4);
        figure.at(0, 1)
                .add(new Axis())
                .add(new Scatter(new double[] {0, 0}, new double[] {0, 1}))
                .color
                .set(Column.categories(List.of("C", "A")));
        first.add(new Scatter(new double[] {0, 1}, new double[] {3, 3}))
                .color
                .set(Column.categories(List.of("A", "B")))
                .markerSize
                .set(30);
        first.add(new BarPlot(new double[] {2, 3}, new double[] {2, 2}))
                .color
                .set(Column.categories(List.of("B", "C")));
        Drawn drawn = Drawn.of(figure, 600, 300);

        List<Color> colors = Stream.of(
                        drawn.pixelOf(0, 3), drawn.pixelOf(1, 3), drawn.pixelOf(2, 1), drawn.pixelOf(3, 1))
                .map(drawn::colorAt)
                .toList();
        assertThat(colors.get(2)).isEqualTo(colors.get(1));
        assertThat(Set.copyOf(colors)).hasSize(3);
        var other = (BlockNode.FlatAxisNode)
                drawn.scene().blocks().get(drawn.scene().order().get(1));
        Rect box = other.box();
        assertThat(drawn.colorAt(new Vec2((box.left() + box.right()) / 2 + 1, box.bottom() + box.height() / 22)))
                .isEqualTo(colors.get(3));
    }

    @Test
    void twentyLinesHaveTwentyColorsThatAreFarApart() {
        Axis axis = figure.at(0, 0).add(new Axis());
        List<Color> colors = IntStream.range(0, 20)
                .mapToObj(i ->
                        (Color) axis.add(new Lines(new double[] {i, i})).color.get())
                .toList();
        for (int i = 0; i < colors.size(); i++) {
            for (Color other : colors.subList(0, i)) {
                Color own = colors.get(i);
                assertThat(Math.abs(own.red() - other.red())
                                + Math.abs(own.green() - other.green())
                                + Math.abs(own.blue() - other.blue()))
                        .as("%s and %s", own, other)
                        .isGreaterThan(60);
            }
        }
    }

    @Test
    void aNestedGridIsFittedAsTheFiguresOwnIs() {
        Figure nested = new Figure(800, 800).fitToLayout.set(true);
        Position cell = nested.at(0, 0);
        cell.at(0, 1)
                .add(new Colorbar(cell.at(0, 0)
                        .add(new Axis())
                        .add(new Heatmap(Matrix.generate(10, 20, (row, column) -> row + column)))));
        cell.rowSize(0, Size.aspect(0, 0.5));
        Figure flat = new Figure(800, 800).fitToLayout.set(true);
        flat.at(0, 1)
                .add(new Colorbar(flat.at(0, 0)
                        .add(new Axis())
                        .add(new Heatmap(Matrix.generate(10, 20, (row, column) -> row + column)))));
        flat.grid().rowSize(0, Size.aspect(0, 0.5));

        assertThat(Stream.of(nested, flat)
                        .map(each -> new FigureReader(each)
                                .model()
                                .get()
                                .sceneFor(Viewport.of(800, 800))
                                .size()))
                .containsOnly(new Dimensions(800, 404));
    }

    @Test
    void aLabelOfAHundredThousandCharactersIsRefused() {
        figure.at(0, 0).add(new Axis()).title.set("word ".repeat(20_000));
        assertThatThrownBy(() -> Drawn.of(figure, 300, 200)).hasMessageContaining("has 100000 characters");
    }
}
