package dev.plotwire.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.Plotwire;
import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.plots.distributions.Density;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.fields.Contour;
import dev.plotwire.plots.fields.Contourf;
import dev.plotwire.plots.fields.StreamPlot;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.series.Band;
import dev.plotwire.plots.series.ErrorBars;
import dev.plotwire.plots.series.Series;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every plot type promises. */
class EveryTypeTest {
    private static final String ALL = "dev.plotwire.recipes.Specimens#all";
    private static final SaveOptions SMALL = SaveOptions.defaults().size(260, 200);

    /** The others are drawn in the line color, in a colormap, or in several colors of the palette. */
    private static final Set<String> OF_ONE_PALETTE_COLOR = Set.of(
            "ScatterLines Stairs Stem Band ErrorBars RangeBars BarPlot Hist Density Ecdf BoxPlot Violin QQPlot TriPlot Spy HLines VLines HSpan VSpan ABLines"
                    .split(" "));
    /** The position of an element says all there is. */
    private static final Set<String> WITH_USUAL_TOOLTIP = Set.of(
            "ScatterLines Series Stem QQPlot TriPlot StreamPlot Volume Arc Bracket TextLabel Annotation".split(" "));
    /** Their data are shares, vectors, indices, slopes or angles, and no places. */
    private static final Set<String> WITHOUT_PLACES =
            Set.of("Pie", "StreamPlot", "Spy", "Volume", "VolumeSlices", "ABLines", "Arc");

    private static final Set<String> COLORED_BY_DATA =
            Set.of("Hexbin", "Contour", "Contourf", "Contour3d", "TriContourf", "StreamPlot", "Volume", "VolumeSlices");
    private static final Set<String> OF_ONE_COLOR = Set.of("Arc", "Bracket", "Annotation");

    private final Figure figure = new Figure();
    private final State<Points> data = State.of(Specimens.USUAL);

    static byte[] saved(Figure figure, FileFormat format) throws IOException {
        var out = new ByteArrayOutputStream();
        Plotwire.save(figure, out, format, SMALL);
        return out.toByteArray();
    }

    private ColorMappedPlot<?> add(Specimens.Specimen type) {
        return add(type, type.home() == Specimens.Home.SOLID ? new Axis3() : new Axis());
    }

    private ColorMappedPlot<?> add(Specimens.Specimen type, AxisBlock<?> axis) {
        figure.at(0, 0).clear();
        return figure.at(0, 0).add(axis).add(type.make().apply(data));
    }

    /** Compares with a picture in which the plot counts for the limits, but cannot be seen. */
    private void assertShows(Plot<?> plot) throws IOException {
        assertChanges(figure, () -> plot.alpha.set(0));
        plot.alpha.reset();
    }

    private static void assertChanges(Figure shown, Runnable change) throws IOException {
        Drawn before = Drawn.of(shown, 260, 200);
        change.run();
        assertThat(Drawn.of(shown, 260, 200).differenceFrom(before))
                .as("pixels that changed")
                .isGreaterThan(10);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void followsItsSignalAndIsSavedInEveryFormat(Specimens.Specimen type) throws IOException {
        assertShows(add(type));
        byte[] before = saved(figure, FileFormat.PNG);
        data.set(Specimens.USUAL.last(18).map(at -> new Point(at.x(), 40 - at.x() * at.y() / 9)));
        byte[] after = saved(figure, FileFormat.PNG);
        add(type);
        assertThat(after).isNotEqualTo(before).isEqualTo(saved(figure, FileFormat.PNG));
        assertThat(new String(saved(figure, FileFormat.SVG), StandardCharsets.UTF_8))
                .contains("<svg")
                .doesNotContain("NaN");
        assertThat(saved(figure, FileFormat.PDF)).startsWith("%PDF".getBytes(StandardCharsets.UTF_8));
        assertThat(new String(saved(figure, FileFormat.HTML), StandardCharsets.UTF_8))
                .contains("<plotwire-figure");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aSecondOneTakesTheNextColorAndAnyOwnTooltipHasValues(Specimens.Specimen type) throws Exception {
        Plot<?> first = add(type);
        Optional<String> tooltip = PlotAccess.INTERNALS
                .of(first)
                .description()
                .map(textOf -> textOf.apply(1).toString());
        assertThat(tooltip.orElse("usual"))
                .matches(WITH_USUAL_TOOLTIP.contains(type.name()) ? "usual" : "(?s).*\\d.*")
                .doesNotContain("NaN");
        Plot<?> second =
                ((AxisBlock<?>) figure.at(0, 0).content()).add(type.make().apply(data));
        Colors palette = Theme.light().get(Theme.PALETTE);
        List<Object> colors = Stream.of(colorOf(first), colorOf(second))
                .flatMap(Optional::stream)
                .<Object>map(Signal::get)
                .toList();
        assertThat(colors.equals(List.of(palette.get(0), palette.get(1))))
                .isEqualTo(OF_ONE_PALETTE_COLOR.contains(type.name()));
    }

    private static Optional<Signal<?>> colorOf(Plot<?> plot) throws IllegalAccessException {
        for (Field field : plot.getClass().getFields())
            if (field.getName().equals("color")) return Optional.of((Signal<?>) field.get(plot));
        return Optional.empty();
    }

    @Test
    void wrongDataAreNamedAtTheCall() {
        double[] two = {1, 2};
        double[] three = {1, 2, 3};
        assertThatThrownBy(() -> new BarPlot(List.of("a"), two))
                .hasMessageStartingWith("BarPlot.points: x has 1 values but y has 2");
        assertThatThrownBy(() -> new Band(two, two, three))
                .hasMessageStartingWith("Band.intervals: There are 2 places, 2 low and 3 high values");
        assertThatThrownBy(() -> new ErrorBars(two, two, three))
                .hasMessageStartingWith("ErrorBars.error has 3 values for 2 points");
        assertThatThrownBy(() -> new Hist(two).weights.set(three))
                .hasMessageStartingWith("Hist.weights has 3 values for 2 values");
        assertThatThrownBy(() -> new Hist(two).edges.set(Column.of(2, 1)))
                .hasMessageStartingWith("Hist.edges: Pass 2 or more");
        assertThatThrownBy(() -> new Series(three, new double[][] {two}))
                .hasMessageStartingWith("Series.x has 3 values for 2 columns");
        assertThatThrownBy(() -> new Contour(three, two, new double[][] {two, two}))
                .hasMessageStartingWith("Contour.data: ");
        assertThatThrownBy(() -> new Contourf(new double[][] {two, two}).levels.set(2, 1))
                .hasMessageStartingWith("Contourf.levels: ");
        assertThatThrownBy(() -> new StreamPlot(two, three, new double[][] {two}, new double[][] {two}))
                .hasMessageStartingWith("StreamPlot.field: There are 1 rows");
        assertThatThrownBy(() -> new Density(Column.categories(List.of("a", "b"))))
                .hasMessageStartingWith("Density.values are categories");
        assertThatThrownBy(() -> new Pie(new double[] {1, -1})).hasMessageStartingWith("Pie.values: ");
        assertThatThrownBy(() -> new Stairs(Points.of(two, two, two))).hasMessageStartingWith("Stairs.points have a z");
        assertThatThrownBy(() -> new Volume(Voxels.NONE).ssao.set(true))
                .hasMessageStartingWith("Volume.ssao is for surfaces");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void copesWithNoDataOneValueConstantsAndGaps(Specimens.Specimen type) throws IOException {
        Plot<?> plot = add(type);
        byte[] usual = saved(figure, FileFormat.PNG);
        for (Points odd : List.of(
                Points.NONE,
                Specimens.USUAL.last(1),
                Specimens.USUAL.map(at -> new Point(2, 2)),
                Specimens.USUAL.map(at -> new Point(at.x(), Double.NaN)),
                Specimens.USUAL.map(at -> new Point(Double.NaN, Double.POSITIVE_INFINITY)))) {
            data.set(odd);
            assertThat(new String(saved(figure, FileFormat.SVG), StandardCharsets.UTF_8))
                    .doesNotContain("NaN", "Infinity");
        }
        data.set(Specimens.USUAL.with(0, Points.of(new Point(1, Double.NaN))));
        assertShows(plot);
        data.set(Specimens.USUAL);
        assertThat(saved(figure, FileFormat.PNG)).isEqualTo(usual);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void worksOnLogAndPolarAxesOrSaysWhatItNeeds(Specimens.Specimen type) throws IOException {
        Axis log = new Axis()
                .yScale
                .set(Scale.LOG10)
                .xScale
                .set(type.name().equals("QQPlot") ? Scale.PSEUDOLOG10 : Scale.LOG10);
        for (AxisBlock<?> axis : List.<AxisBlock<?>>of(log, new PolarAxis())) {
            if (type.refuses().contains(axis instanceof Axis ? "log" : "polar"))
                assertThatThrownBy(() -> add(type, axis)).hasMessageStartingWith(type.name() + " needs ");
            else assertShows(add(type, axis));
        }
    }

    static Stream<Specimens.Specimen> withPlaces() {
        return Specimens.all().stream().filter(type -> !WITHOUT_PLACES.contains(type.name()));
    }

    static Stream<Specimens.Specimen> withCategories() {
        return withPlaces().filter(type -> !type.name().equals("Density"));
    }

    @ParameterizedTest
    @MethodSource("withPlaces")
    void keepsTheDatesOfItsData(Specimens.Specimen type) throws IOException {
        UnaryOperator<Column> asDates =
                values -> values.map(value -> 1.6e9 + 3e7 * value).asTimes(ZoneOffset.UTC);

        data.set(Points.of(asDates.apply(Specimens.USUAL.x()), asDates.apply(Specimens.USUAL.y())));
        assertShows(add(type));
        assertThat(hasLabel("20[2-9]\\d")).isTrue();
    }

    @ParameterizedTest
    @MethodSource("withCategories")
    void keepsTheCategoriesOfItsData(Specimens.Specimen type) throws IOException {
        List<String> names = IntStream.range(0, 31).mapToObj(i -> "c" + i).toList();
        data.set(Points.of(
                Specimens.USUAL.x().asCategories(names),
                Specimens.USUAL.y().map(Math::rint).asCategories(names)));
        assertShows(add(type));
        assertThat(hasLabel("c\\d+")).isTrue();
    }

    private boolean hasLabel(String pattern) throws IOException {
        return Pattern.compile("[> ]" + pattern + "<")
                .matcher(new String(saved(figure, FileFormat.SVG), StandardCharsets.UTF_8))
                .find();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void takesTheThemeAndHasALegendEntry(Specimens.Specimen type) throws IOException {
        Plot<?> plot = add(type);
        plot.label.set("Name");
        var axis = (RuledAxis<?>) figure.at(0, 0).content();
        axis.hideDecorations();
        axis.hideSpines();
        assertChanges(
                figure,
                () -> figure.theme.set(Theme.light()
                        .with(Theme.PALETTE, Colors.of("lime"))
                        .with(Theme.COLORMAP, Colormap.of("magma"))
                        .with(Theme.LINE_COLOR, Color.of("red"))));
        var key = new Figure();
        key.at(0, 0).add(new Legend(axis));
        assertChanges(key, () -> plot.alpha.set(0));
    }

    static Stream<Specimens.Specimen> coloredPerElement() {
        return Specimens.all().stream()
                .filter(type -> !OF_ONE_COLOR.contains(type.name()) && !COLORED_BY_DATA.contains(type.name()));
    }

    static Stream<Specimens.Specimen> coloredByData() {
        return Specimens.all().stream().filter(type -> COLORED_BY_DATA.contains(type.name()));
    }

    @ParameterizedTest
    @MethodSource("coloredPerElement")
    void takesNumbersAsColorsAndNamesAWrongCountOfThem(Specimens.Specimen type) throws Exception {
        ColorMappedPlot<?> plot = add(type);
        var attribute = (ColorAttr<?>) colorOf(plot).orElseThrow();
        String message = assertThatThrownBy(() -> attribute.set(new double[9999]))
                .hasMessageStartingWith(type.name() + ".color has 9999 values for ")
                .actual()
                .getMessage();
        attribute.set(
                Column.generate(Integer.parseInt(message.replaceAll(".* for (\\d+) .*", "$1")), i -> 500 + 100 * i));
        assertFollowsItsColormap(plot);
    }

    @ParameterizedTest
    @MethodSource("coloredByData")
    void colorsItsOwnData(Specimens.Specimen type) throws IOException {
        assertFollowsItsColormap(add(type));
    }

    /** The color bar has a figure of its own, or it would hide a plot that does not change. */
    private void assertFollowsItsColormap(ColorMappedPlot<?> plot) throws IOException {
        assertChanges(figure, () -> plot.colormap.set("magma"));
        var key = new Figure();
        key.at(0, 0).add(new Colorbar(plot));
        assertChanges(key, () -> plot.colormap.set("viridis"));
    }
}
