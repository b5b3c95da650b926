package dev.plotwire.export.internal.axes.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.PolarDirection;
import dev.plotwire.blocks.RadialLabelStyle;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.blocks.ViewMode;
import dev.plotwire.blocks.XPosition;
import dev.plotwire.blocks.YPosition;
import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.ClipShape;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.Transform;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.Scale;
import dev.plotwire.text.internal.Face;
import dev.plotwire.text.internal.TextMetrics;
import dev.plotwire.ticks.Ticks;
import dev.plotwire.twins.TwinCases;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Checks the pictures of seeded axes, and writes them for the client's {@code axisTwins.test.ts} to replay. */
class AxisPicturesTest {
    private static final int CASES = 120;
    private static final List<String> NAMES = List.of("", "Time", "Two\nlines", "A rather long name (kg)");

    private final Random random = new Random(20);
    private Dimensions window = new Dimensions(0, 0);

    /** Where a point of a plot is drawn, with its depth. The pixel is absent if the point is a gap. */
    record Probe(
            RenderSettings settings, Vec3 point, @Nullable Vec3 pixel) {}

    record AxisCase(
            BlockNode.AxisNode node,
            Dimensions figure,
            Map<String, Interval> limits,
            List<Double> camera,
            List<BlockNode.Fill> fills,
            List<Decoration.Strokes> behind,
            List<Decoration.Strokes> inFront,
            List<BlockNode.PlacedText> texts,
            @Nullable Rect scissor,
            List<List<Vec2>> clip,
            List<Probe> probes) {}

    record PanelCase(BlockNode.PanelNode node, Dimensions figure, Decoration decoration) {}

    record TextCase(Caption caption, Dimensions size, double room) {}

    @Test
    void aFlatAxisLeadsBackFromItsTransform() throws IOException {
        List<AxisCase> cases = new ArrayList<>();
        for (int i = 0; i < CASES; i++) {
            var axis = new Axis();
            axis.xLimits.set(1, random.nextDouble(2, 5000)).yLimits.set(0.5, random.nextDouble(1, 90));
            axis.xScale.set(oneOf(List.of(Scale.IDENTITY, Scale.LOG10, Scale.SQRT, Scale.symlog10(3))));
            axis.yScale.set(oneOf(List.of(Scale.IDENTITY, Scale.LOG2, Scale.PSEUDOLOG10)));
            axis.xReversed.set(random.nextBoolean()).yReversed.set(random.nextBoolean());
            axis.xAxisPosition
                    .set(oneOf(List.of(XPosition.values())))
                    .yAxisPosition
                    .set(oneOf(List.of(YPosition.values())));
            axis.xTickLabelRotation
                    .set(oneOf(List.of(0.0, 0.6, -1.0, Math.PI / 2)))
                    .tickAlign
                    .set(random.nextDouble());
            axis.xMinorTicksVisible.set(random.nextBoolean()).yMinorGridVisible.set(random.nextBoolean());
            axis.xLabel.set(oneOf(NAMES)).yLabel.set(oneOf(NAMES));
            if (i % 7 == 0)
                axis.xScale
                        .set(Scale.IDENTITY)
                        .yScale
                        .set(Scale.IDENTITY)
                        .autoLimitAspect
                        .set(1.5);
            else if (i % 5 == 0)
                axis.xScale.set(Scale.IDENTITY).xLimits.reset().add(new Scatter(days(), Column.of(1, 2)));
            var node = (BlockNode.FlatAxisNode) nodeOf(axis);
            cases.add(caseOf(node, i % 2 == 0 ? Map.of() : zoomed(node.x()), List.of()));
        }
        TwinCases.write("flat-axes", cases);
    }

    @Test
    void aPolarAxisLeadsBackFromItsTransform() throws IOException {
        List<AxisCase> cases = new ArrayList<>();
        for (int i = 0; i < CASES; i++) {
            var axis = new PolarAxis();
            double start = random.nextDouble(-3, 0);
            if (i % 3 > 0) axis.thetaLimits.set(start, start + random.nextDouble(0.5, 6));
            axis.theta0.set(random.nextDouble(-4, 4)).direction.set(oneOf(List.of(PolarDirection.values())));
            axis.rTickLabelStyle
                    .set(oneOf(List.of(RadialLabelStyle.values())))
                    .rTicksMirrored
                    .set(random.nextBoolean());
            axis.rTicksVisible.set(random.nextBoolean()).thetaTicksVisible.set(random.nextBoolean());
            axis.rMinorGridVisible
                    .set(random.nextBoolean())
                    .thetaMinorGridVisible
                    .set(random.nextBoolean());
            axis.clip
                    .set(i % 4 > 0)
                    .thetaAsX
                    .set(random.nextBoolean())
                    .radiusAtOrigin
                    .set(0);
            axis.rLimits.set(oneOf(List.of(0.0, 0.7)), random.nextDouble(3, 40));
            var node = (BlockNode.PolarAxisNode) nodeOf(axis);
            if (i % 5 == 0) node = withTimes(node);
            cases.add(
                    i % 2 == 0
                            ? caseOf(node, Map.of(), List.of())
                            : caseOf(node, zoomed(node.r()), List.of(random.nextDouble(6), -0.5)));
        }
        TwinCases.write("polar-axes", cases);
    }

    @Test
    void aBoxAxisLeadsBackFromItsTransform() throws IOException {
        List<AxisCase> cases = new ArrayList<>();
        for (int i = 0; i < CASES; i++) {
            var axis = new Axis3();
            axis.xLimits
                    .set(0, random.nextDouble(1, 9))
                    .yLimits
                    .set(-2, 3)
                    .zLimits
                    .set(-1, random.nextDouble(1, 500));
            axis.azimuth.set(random.nextDouble(-7, 7)).elevation.set(random.nextDouble(-1.5, 1.5));
            axis.perspectiveness.set(random.nextDouble()).viewMode.set(oneOf(List.of(ViewMode.values())));
            axis.frontSpinesVisible
                    .set(random.nextBoolean())
                    .zReversed
                    .set(random.nextBoolean())
                    .zLabel
                    .set(oneOf(NAMES));
            if (i % 4 == 0) axis.aspect.set(Aspect3.of(1, 2, 0.5));
            if (i % 3 == 0)
                axis.yTicks.set(Ticks.labeled(
                        new double[] {-1, 0, 1}, "Adelie penguin", "Gentoo penguin", "Chinstrap penguin"));
            var node = (BlockNode.BoxAxisNode) nodeOf(axis);
            List<Double> camera =
                    List.of(random.nextDouble(7), random.nextDouble(-2, 2), random.nextDouble(3), 25.0, -10.0);
            cases.add(
                    caseOf(node, i % 2 == 0 ? Map.of() : zoomed(node.z()), camera.subList(0, oneOf(List.of(0, 2, 5)))));
        }
        TwinCases.write("box-axes", cases);
    }

    @Test
    void aFreeSceneLeadsBackFromItsTransform() throws IOException {
        List<AxisCase> cases = new ArrayList<>();
        for (int i = 0; i < CASES; i++) {
            var scene = new Scene3();
            Vec3 up = oneOf(List.of(new Vec3(0, 0, 1), new Vec3(0, 0, -1), new Vec3(0, 1, 0), new Vec3(1, 2, 3)));
            scene.upVector.set(up.x(), up.y(), up.z());
            if (i % 3 == 0) scene.eyePosition.set(0, 0, 9).lookAt.set(0, i % 2, 0);
            List<Double> camera =
                    random.doubles(i % 4 == 1 ? 6 : 0, -9, 9).boxed().toList();
            cases.add(caseOf(nodeOf(scene), Map.of(), camera));
        }
        TwinCases.write("free-scenes", cases);
    }

    @Test
    void aColorbarHasTickLabels() throws IOException {
        List<PanelCase> cases = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            var figure = new Figure();
            Colorbar bar = figure.at(0, 0)
                    .add(new Colorbar())
                    .label
                    .set(oneOf(NAMES))
                    .colorRange
                    .set(1, random.nextDouble(2, 900));
            bar.orientation.set(oneOf(List.of(Orientation.values()))).flipAxis.set(random.nextBoolean());
            bar.minorTicksVisible.set(random.nextBoolean()).colorScale.set(oneOf(List.of(Scale.IDENTITY, Scale.LOG10)));
            var node = (BlockNode.PanelNode) onlyNodeOf(figure);
            Decoration decoration = Decoration.of(node, window);
            assertThat(decoration.texts()).isNotEmpty();
            cases.add(new PanelCase(node, window, decoration));
        }
        TwinCases.write("panels", cases);
    }

    @Test
    void aTextIsAsHighAsItsLines() throws IOException {
        List<TextCase> cases = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            List<TextRun> runs = new ArrayList<>();
            for (int run = random.nextInt(4); run > 0; run--) {
                var own = new TextRun.RunStyle(
                        random.nextBoolean(), random.nextBoolean(), random.nextDouble(0.5, 2), 0.4, null);
                runs.add(new TextRun(
                        oneOf(NAMES) + oneOf(List.of("", "\n", "−1.5 µ")), random.nextBoolean() ? own : null));
            }
            var style = new TextStyle(random.nextDouble(6, 30), random.nextBoolean(), new Rgba(255));
            var caption = new Caption(runs, style, random.nextDouble(9));
            Dimensions size = TextMetrics.measure(runs, style);
            long breaks = runs.stream()
                    .flatMapToInt(run -> run.text().chars())
                    .filter(letter -> letter == '\n')
                    .count();
            assertThat(size.height())
                    .isEqualTo(runs.isEmpty() ? 0 : (double) (breaks + 1) * TextMetrics.LINE_HEIGHT * style.size());
            cases.add(new TextCase(caption, size, TextMetrics.room(caption)));
        }
        TwinCases.write("texts", cases);
        // The client's tests have no browser to measure with, so they get the width of each character in each face.
        Map<String, List<Double>> advances = IntStream.concat(IntStream.range(32, 0x400), IntStream.of('−', '…'))
                .mapToObj(Character::toString)
                .collect(Collectors.toMap(
                        letter -> letter,
                        letter -> Stream.of(Face.REGULAR, Face.BOLD, Face.ITALIC, Face.BOLD_ITALIC)
                                .map(face -> face.advance(letter))
                                .toList()));
        TwinCases.write("advances", List.of(advances));
    }

    private AxisCase caseOf(BlockNode.AxisNode node, Map<String, Interval> limits, List<Double> camera) {
        AxisPicture picture = node.acceptAxis(new AxisPictures(window, new Viewport(window, 1, limits), camera));
        Transform transform = picture.projection().transform();
        var point = new Vec3(random.nextDouble(1, 2), random.nextDouble(1, 2), random.nextDouble());
        assertThat(transform
                        .inverse()
                        .apply(transform.forward().apply(point))
                        .minus(point)
                        .length())
                .isLessThan(1e-9);

        List<Probe> probes = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            List<Double> model = i % 3 == 2 ? random.doubles(12, -1, 1).boxed().toList() : null;
            var settings = new RenderSettings(
                    i < 3 ? Units.DATA : oneOf(List.of(Units.values())),
                    i < 4 ? Units.DATA : oneOf(List.of(Units.values())),
                    i == 0 || random.nextBoolean(),
                    model,
                    List.of(),
                    false,
                    false,
                    0);
            var plot = new PlotProjection(picture, settings, window);
            Vec3 at = point.times(0.4);
            Vec3 pixel = plot.pixel(plot.unit(at));
            probes.add(new Probe(settings, at, pixel.isFinite() ? pixel : null));
        }
        Decoration drawn = picture.decoration();
        ClipShape clip = picture.clip();
        return new AxisCase(
                node,
                window,
                limits,
                camera,
                drawn.fills(),
                drawn.behind(),
                drawn.inFront(),
                drawn.texts(),
                drawn.scissor(),
                clip == null ? List.of() : clip.outlines(),
                probes);
    }

    private BlockNode.AxisNode nodeOf(AxisBlock<?> axis) {
        var figure = new Figure();
        figure.at(0, 0).add(axis);
        axis.title.set(oneOf(NAMES));
        axis.subtitle.set(oneOf(NAMES));
        axis.titleAlign.set(random.nextDouble());
        return (BlockNode.AxisNode) onlyNodeOf(figure);
    }

    /** Lays the figure out in a new {@link #window}. */
    private BlockNode onlyNodeOf(Figure figure) {
        Scene scene = new FigureReader(figure)
                .model()
                .get()
                .sceneFor(Viewport.of(random.nextInt(260, 900), random.nextInt(260, 700)));
        window = scene.size();
        return scene.blocks().values().iterator().next();
    }

    /** Times have a second line with the date, which needs room too. */
    private static BlockNode.PolarAxisNode withTimes(BlockNode.PolarAxisNode node) {
        Ruler r = node.r().with(new Ruler.TickRule(new TickFinder.TimeFinder(List.of(), List.of(0)), null, null));
        return new BlockNode.PolarAxisNode(
                node.box(), node.body(), node.theta(), r, node.mapping(), node.rLabels(), node.clip());
    }

    private Column days() {
        LocalDate first = LocalDate.of(2024, 12, 20);
        return Column.times(List.of(first, first.plusDays(random.nextInt(1, 400))));
    }

    private Map<String, Interval> zoomed(Ruler ruler) {
        Interval limits = ruler.limits();
        return Map.of(
                ruler.viewKey(),
                new Interval(
                        limits.low() + random.nextDouble(0.4) * limits.span(),
                        limits.high() + random.nextDouble() * limits.span()));
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
