package dev.plotwire.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.ticks.internal.TickFinding;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class BlocksTest {
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis()).autoLimitMargin.set(0);

    private static double[] of(double... values) {
        return values;
    }

    private Scene scene() {
        return new FigureReader(figure).model().get().sceneFor(Viewport.of(600, 450));
    }

    private <N extends BlockNode> N node(int index, Class<N> type) {
        return type.cast(scene().blocks().get(scene().order().get(index)));
    }

    private BlockNode.FlatAxisNode flat(int index) {
        return node(index, BlockNode.FlatAxisNode.class);
    }

    private static List<String> labels(Ruler ruler) {
        return TickFinding.find(ruler.ticks().finder(), null, ruler.scale(), ruler.limits()).stream()
                .map(tick -> tick.label().get(0).text())
                .toList();
    }

    @Test
    void marginsAreEvenOnALogAxisAndOtherValuesAreGaps() {
        axis.yScale.set(Scale.LOG10).autoLimitMargin.set(0.5).add(new Scatter(of(0, 1, 2, 3), of(-5, 0, 1, 100)));
        assertThat(flat(0).y().limits().low()).isCloseTo(0.1, within(1e-12));
        assertThat(flat(0).y().limits().high()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void everyScaleHasValidLimitsWithNoDataAndWithConstantData() {
        for (Scale scale : List.of(
                Scale.LOG10, Scale.LOG2, Scale.LN, Scale.SQRT, Scale.LOGIT, Scale.PSEUDOLOG10, Scale.symlog10(1))) {
            for (double[] y : List.of(of(), of(scale.equals(Scale.LOGIT) ? 0.5 : 1), of(1e-300, 0.5, 1e308))) {
                axis.clear().yScale.set(scale).autoLimitMargin.reset().add(new Scatter(new double[y.length], y));
                assertThat(Scales.forward(flat(0).y().scale(), flat(0).y().limits())
                                .span())
                        .as("%s %s", scale, Arrays.toString(y))
                        .isFinite()
                        .isPositive();
            }
        }
    }

    @Test
    void aLogAxisRefusesWhatItCannotShowInEitherOrder() {
        var negative = new Scatter(of(1, 2), of(-1, 0));
        axis.add(negative);
        assertThatThrownBy(() -> axis.yScale.set(Scale.LOG10))
                .hasMessage(
                        "Axis.yScale is log10, but the data, from -1.0 to 0.0, have no positive value. Use Scale.symlog10 or Scale.PSEUDOLOG10, which take any sign.");
        axis.clear().yScale.set(Scale.LOG10);
        assertThatThrownBy(() -> axis.add(negative)).hasMessageContaining("no positive value");
        assertThatThrownBy(() -> axis.yLimits.set(0, 10))
                .hasMessageStartingWith("Axis.yScale is log10, which cannot show the limit 0.0");
        assertThat(axis.plots()).isEmpty();
    }

    @Test
    void linksAreTransitiveAndTheLastLimitsSetApply() {
        Axis second = figure.at(1, 0).add(new Axis()).autoLimitMargin.set(0).linkX(axis);
        Axis third = figure.at(2, 0).add(new Axis()).linkX(second);
        axis.add(new Scatter(of(1), of(1)));
        third.add(new Scatter(of(7), of(70)));
        assertThat(flat(1).x().limits()).isEqualTo(new Interval(1, 7));
        assertThat(flat(0).y().limits()).isEqualTo(new Interval(0, 2));

        axis.xLimits.set(0, 1);
        third.xLimits.set(5, 3);
        assertThat(flat(0).x().limits()).isEqualTo(new Interval(3, 5));
        assertThat(List.of(flat(0).x().reversed(), flat(2).x().reversed())).containsExactly(false, true);
        third.unlink();
        assertThat(flat(1).x().limits()).isEqualTo(new Interval(0, 1));
    }

    @Test
    void plotsShareOnePlacePerCategory() {
        axis.add(new Scatter(Points.of(Column.categories(List.of("b", "a")), Column.of(1, 2))));
        axis.add(new Scatter(Points.of(Column.categories(List.of("c", "b")), Column.of(3, 4))));

        assertThat(labels(flat(0).x())).containsExactly("b", "a", "c");
        assertThat(flat(0).x().limits()).isEqualTo(new Interval(-0.5, 2.5));
        ChunkedArray x = ((Primitive.MarkersNode)
                        scene().layers().get(flat(0).body().plots().get(1)).primitive())
                .points()
                .x();
        assertThat(List.of(x.get(0), x.get(1))).containsExactly(2.0, 0.0);
    }

    @Test
    void timesAreReadInTheirOwnZoneOrTheAxiss() {
        ZonedDateTime noon = ZonedDateTime.parse("2024-06-01T12:00+09:00[Asia/Tokyo]");
        axis.add(new Lines(Points.of(Column.times(List.of(noon, noon.plusHours(5))), Column.of(0, 1))));
        assertThat(labels(flat(0).x())).startsWith("12:00", "13:00");
        axis.timeZone.set(ZoneOffset.UTC);
        assertThat(labels(flat(0).x())).startsWith("03:00", "04:00");
    }

    @Test
    void decorationsTakeRoomOnTheirSideAndNoneWhenHidden() {
        axis.xAxisPosition.set(XPosition.TOP).yAxisPosition.set(YPosition.RIGHT);
        assertThat(List.of(flat(0).box().left(), flat(0).box().bottom())).containsOnly(16.0);
        assertThat(flat(0).box().top()).isEqualTo(Math.rint(450 - 16 - 5 - 2 - 16.8));
        axis.xLabel.set("x").hideDecorations();
        assertThat(flat(0).box()).isEqualTo(new Rect(16, 584, 16, 434));
    }

    @Test
    void anAspectShrinksTheAreaAndALimitAspectWidensTheLimits() {
        axis.hideDecorations().xLimits.set(0, 1).yLimits.set(0, 2).aspect.set(Aspect.DATA);
        assertThat(flat(0).box().width()).isCloseTo(418 / 2.0, within(1.0));

        axis.aspect.reset().autoLimitAspect.set(1);
        FigureModel model = new FigureReader(figure).model().get();
        Viewport window = Viewport.of(600, 450);
        assertThat(model.layoutFor(window).limits.get(axis).get(0).span()).isCloseTo(2 * 568 / 418.0, within(1e-9));
    }

    @Test
    void aLegendListsMergesAndGroups() {
        Lines line = axis.add(new Lines(of(0), of(0))).label.set("a");
        axis.add(new Scatter(of(0), of(0))).label.set("a");
        axis.add(new Lines(of(0), of(0))).label.set("a");
        axis.add(new Lines(of(0), of(0)));
        Legend legend = figure.at(0, 1).add(new Legend(axis));

        assertThat(legend.entries()).hasSize(3);
        assertThat(legend.unique.set(true).entries()).hasSize(2);
        assertThat(legend.merge.set(true).entries())
                .singleElement()
                .satisfies(entry -> assertThat(entry.plots()).hasSize(3));
        assertThat(node(1, BlockNode.PanelNode.class).box().height()).isEqualTo(20 + 2 * 6);
        assertThat(flat(0).box().height()).isGreaterThan(380);
        legend.entry("Group", "own", line);
        assertThat(node(1, BlockNode.PanelNode.class).texts())
                .extracting(text -> text.runs().get(0).text())
                .containsExactly("a", "Group", "own");
    }

    @Test
    void aColorbarFollowsItsPlotAndRefusesToContradictIt() {
        Scatter dots = axis.add(new Scatter(of(0, 1), of(0, 1)));
        assertThatThrownBy(() -> new Colorbar(dots)).hasMessageContaining("colored by numbers");
        Colorbar bar = figure.at(0, 1).add(new Colorbar(dots.color.set(of(0, 0))));
        Supplier<Ruler> ruler = () -> node(1, BlockNode.PanelNode.class).ruler().ruler();

        assertThat(ruler.get().limits()).isEqualTo(new Interval(-0.5, 0.5));
        assertThatThrownBy(() -> bar.colormap.set("magma"))
                .hasMessageStartingWith("Colorbar.colormap follows the Scatter");
        assertThatThrownBy(() -> dots.colorScale.set(Scale.LOG10))
                .hasMessageStartingWith("Scatter.colorScale is log10");
        dots.color.set(of(7, 2.5)).colormap.set("Set2");
        assertThat(labels(ruler.get())).containsExactly("2.5", "7.0");
    }

    @Test
    void colormapsAreManyAndCanBeMadeToOrder() {
        assertThat(Colormap.names())
                .hasSizeGreaterThanOrEqualTo(40)
                .allSatisfy(name -> assertThat(Colormap.of(name).at(0))
                        .isNotEqualTo(Colormap.of(name).at(0.6)));
        assertThat(Colormap.of(of(0, 0.25, 1), Colors.of("black", "red", "white"))
                        .at(0.25))
                .isEqualTo(Color.of("red"));
        assertThat(Colormap.of("grays").banded(2).at(0.49)).isEqualTo(Color.BLACK);
    }

    @Test
    void themesReachEveryBlock() {
        figure.theme.set(Theme.minimal());
        assertThat(flat(0).spines()).containsExactly(BlockNode.BoxEdge.LEFT, BlockNode.BoxEdge.BOTTOM);
        assertThat(flat(0).x().grid()).isNull();
        figure.theme.set(Theme.dark().with(Axis.class, each -> each.spineWidth, 3.0));
        assertThat(flat(0).body().spine()).isEqualTo(new Stroke(3, new Rgba(0xb4bac4ff)));
    }

    @Test
    void dataHiddenByClipRAreWarnedOfOnce() {
        List<String> warnings = new ArrayList<>();
        var logger = Logger.getLogger("dev.plotwire");
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
        try {
            Scatter dots =
                    figure.at(0, 1).add(new PolarAxis()).radiusAtOrigin.set(0).add(new Scatter(of(0), of(1)));
            var reader = new FigureReader(figure);
            for (double r : of(2, -1, -2)) {
                dots.points.append(0, r);
                reader.model().get();
            }
        } finally {
            logger.setFilter(null);
        }
        assertThat(warnings).singleElement().asString().contains("r down to -1.0", "Lower radiusAtOrigin", "clipR");
    }
}
