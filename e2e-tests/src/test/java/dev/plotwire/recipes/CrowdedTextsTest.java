package dev.plotwire.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.export.internal.marks.DisplayListBuilder;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.testing.TestViewer;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The texts of plots are whole and apart, or a warning says that they are not. */
class CrowdedTextsTest {
    private final Figure figure = new Figure();

    private static Points sevenDigits(int count, double sign) {
        return Points.generate(count, 2, i -> new Point(i, sign * (1_234_567 + 1111 * i)));
    }

    private String warningsAt(int width, int height) throws IOException {
        try (var warnings = new Warnings()) {
            Drawn.of(figure, width, height);
            return warnings.text();
        }
    }

    /** Judges by the outlines of the letters as they are saved, and not by the boxes that the layout works with. */
    private List<Marks.TextLine> readableLines(int width, int height) throws IOException {
        Drawn drawn;
        try (var warnings = new Warnings()) {
            drawn = Drawn.of(figure, width, height);
            assertThat(warnings.text()).isEmpty();
        }
        Scene scene = drawn.scene();
        List<Marks.TextLine> lines = new DisplayListBuilder(scene, ViewState.UNTOUCHED, Set.of(), new Fonts(), 1, 1)
                .build(Rect.of(scene.size()), false).groups().stream()
                        .flatMap(group -> group.layers().stream())
                        .filter(layer -> !layer.plot().isEmpty() && layer.marks() instanceof Marks.Texts)
                        .flatMap(layer -> ((Marks.Texts) layer.marks()).lines().stream())
                        .toList();
        List<Rectangle2D> inks =
                lines.stream().map(line -> line.outline().getBounds2D()).toList();
        Rect box = drawn.axis().box();
        var room = new Rectangle2D.Double(box.left(), box.bottom(), box.width(), box.height());
        for (int i = 0; i < inks.size(); i++) {
            assertThat(lines.get(i).size()).isGreaterThanOrEqualTo(8);
            assertThat(room.contains(inks.get(i)))
                    .as("%s is whole", lines.get(i).text())
                    .isTrue();
            assertThat(inks.subList(0, i)).as(lines.get(i).text()).noneMatch(inks.get(i)::intersects);
        }
        return lines;
    }

    @ParameterizedTest
    @CsvSource({"14, 1, false", "14, -1, false", "40, 1, false", "30, 1, true"})
    void theLabelsOfNarrowBarsTurnOrShrink(int count, double sign, boolean isHorizontal) throws IOException {
        Axis axis = figure.at(0, 0).add(new Axis());
        axis.add(new BarPlot(sevenDigits(count, sign)))
                .labelsVisible
                .set(true)
                .horizontal
                .set(isHorizontal);
        assertThat(readableLines(640, 360)).hasSize(count);
    }

    @Test
    void labelsThatHaveRoomStayAsTheyAre() throws IOException {
        figure.at(0, 0)
                .add(new Axis())
                .add(new BarPlot(sevenDigits(4, 1)))
                .labelsVisible
                .set(true);
        assertThat(readableLines(640, 360)).hasSize(4).allMatch(line -> line.size() == 14 && line.rotation() == 0);
    }

    @ParameterizedTest
    @CsvSource({"0, 6", "1.5708, 4", "1.5708, 6", "2.4, 5", "4.7, 5"})
    void theLabelsOfSmallSlicesMoveApartOnLines(double start, int small) throws IOException {
        Pie pie = new Pie(Column.generate(3 + small, i -> i < 3 ? 50 - 15 * i : 1.5 - 0.15 * i));
        pie.names.set(IntStream.range(0, 3 + small).mapToObj(i -> "Party " + i).toList());
        figure.at(0, 0).add(new Axis()).add(pie.startAngle.set(start));

        assertThat(readableLines(700, 520)).hasSize(2 * (3 + small));
        assertThat(Drawn.of(figure, 700, 520).scene().layers().values())
                .anyMatch(layer -> layer.primitive() instanceof Primitive.LinesNode lines
                        && lines.elementCount() >= 4
                        && lines.elementCount() <= 2 * (3 + small));
    }

    @Test
    void labelsForWhichThereIsNoRoomGetOneWarning() throws IOException {
        Axis axis = figure.at(0, 0).add(new Axis());
        axis.add(new BarPlot(sevenDigits(200, 1))).labelsVisible.set(true).label.set("Sales");
        assertThat(warningsAt(640, 360))
                .containsOnlyOnce("overlaps")
                .contains("BarPlot \"Sales\": its text \"", "Enlarge the figure");
    }

    @Test
    void textsThatOverlapGetOneWarningOnEveryKindOfAxis() throws IOException {
        for (AxisBlock<?> axis : List.<AxisBlock<?>>of(new Axis(), new PolarAxis(), new Axis3())) {
            figure.at(0, 0).clear();
            figure.at(0, 0).add(axis).add(new Scatter(new double[] {0, 3}, new double[] {0, 3}));
            axis.add(new Text(1, 1, "one"));
            axis.add(new Text(2, 2, "apart"));
            assertThat(warningsAt(500, 400)).isEmpty();
            axis.add(new Text(1.01, 1.01, "two"));
            axis.add(new Text(2.01, 2.01, "three"));
            assertThat(warningsAt(500, 400))
                    .containsOnlyOnce("overlaps")
                    .contains("Text: its text \"two\" overlaps \"one\"");
        }
    }

    @Test
    void slantedTextsWhoseBoundsOverlapGetNoWarning() throws IOException {
        Axis axis = figure.at(0, 0).add(new Axis()).xLimits.set(0, 10).yLimits.set(0, 10);
        axis.add(new Text(new double[] {1, 2}, new double[] {1, 1}, "a rather long text"))
                .rotation
                .set(0.8);
        assertThat(warningsAt(500, 400)).isEmpty();
    }

    @Test
    void theLabelsOfACrowdedGraphGetAWarning() throws IOException {
        var graph = new SimpleGraph<String, DefaultEdge>(DefaultEdge.class);
        graph.addVertex("hub");
        for (int i = 0; i < 40; i++) {
            graph.addVertex("the node " + i);
            graph.addEdge("hub", "the node " + i);
        }
        figure.at(0, 0).add(new Axis()).add(new GraphPlot<>(graph)).nodeLabel.setBy(name -> name);
        assertThat(warningsAt(400, 300)).containsOnlyOnce("overlaps").contains("GraphPlot: its text");
    }

    @Test
    void aViewerOfManyTextsCausesOneWarning() {
        var random = new Random(1);
        Points places = Points.generate(100_000, 2, i -> new Point(random.nextDouble(), random.nextDouble()));
        figure.at(0, 0).add(new Axis()).add(new Text(places, "note"));
        try (var warnings = new Warnings();
                var viewer = TestViewer.of(figure, 800, 600)) {
            viewer.resize(700, 500);
            assertThat(warnings.text()).containsOnlyOnce("overlaps");
        }
    }

    @Test
    void aLiveFigureIsCheckedOnEveryKindOfAxis() {
        for (AxisBlock<?> axis : List.<AxisBlock<?>>of(new Axis(), new PolarAxis(), new Axis3())) {
            var live = new Figure();
            live.at(0, 0).add(axis).add(new Scatter(new double[] {0, 3}, new double[] {0, 3}));
            axis.add(new Text(1, 1, "one"));
            try (var warnings = new Warnings();
                    var viewer = TestViewer.of(live, 500, 400)) {
                assertThat(warnings.text()).isEmpty();
                axis.add(new Text(1.01, 1.01, "two"));
                assertThat(viewer.error()).isEmpty();
                assertThat(warnings.text()).containsOnlyOnce("\"two\" overlaps \"one\"");
            }
        }
    }

    @Test
    void aTextThatTheCellOfA3dAxisCutsGetsAWarning() throws IOException {
        Axis3 axis = figure.at(0, 0).add(new Axis3());
        Text text = axis.add(new Text(Points.of(new Point(1, 1, 1)), "short"));
        assertThat(warningsAt(400, 300)).isEmpty();
        text.text.set("a text that is much longer than half of the cell is wide");
        assertThat(warningsAt(400, 300)).containsOnlyOnce("is cut").contains("Text: its text \"a text that");
    }

    @Test
    void aTextThatTheGivenEdgeOfASectorCutsGetsAWarning() throws IOException {
        PolarAxis axis = figure.at(0, 0).add(new PolarAxis()).thetaLimits.set(0, 1);
        axis.add(new Text(1, 5, "on the edge"));
        assertThat(warningsAt(500, 400)).containsOnlyOnce("is cut");
        figure.at(0, 0).clear();
        figure.at(0, 0).add(new PolarAxis()).thetaLimits.set(0, 1).add(new Text(0.3, 5, "inside"));
        assertThat(warningsAt(500, 400)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, true", "0, false", "2, true", "4, false"})
    void theAutomaticEdgesOfASectorCutNothing(double turn, boolean isText) throws IOException {
        PolarAxis axis = figure.at(0, 0).add(new PolarAxis());
        axis.thetaLimits.set(Range.AUTO, Range.AUTO).theta0.set(turn).spineWidth.set(0);
        Points data = Points.generate(4, 2, i -> new Point(0.3 + 0.4 * i, 7 + i));
        if (isText) axis.add(new Text(data, "1234567"));
        else axis.add(new Scatter(data)).markerSize.set(50);
        Drawn clipped = Drawn.of(figure, 600, 500);
        axis.clip.set(false);

        assertThat(Drawn.of(figure, 600, 500).differenceFrom(clipped)).isZero();
    }
}
