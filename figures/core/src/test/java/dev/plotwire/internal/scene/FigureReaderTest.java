package dev.plotwire.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.interaction.DisplayedData;
import dev.plotwire.internal.interaction.Interaction;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.ArrowAlign;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.internal.Reading;
import dev.plotwire.signals.internal.Watcher;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FigureReaderTest {
    private static final double NAN = Double.NaN;

    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());
    private final FigureReader reader = new FigureReader(figure);

    private static final class Dots extends Recipe<Dots> {
        private final Signal<Points> points;

        Dots(Signal<Points> points) {
            this.points = points;
        }

        @Override
        protected void build() {
            add(new Lines(points));
            add(new Scatter(points)).alpha.set(0.5).color.bind(points.map(all -> ColorValues.of(all.y())));
        }
    }

    private Scene scene() {
        return reader.model().get().sceneFor(Viewport.of(600, 450));
    }

    private BlockNode.FlatAxisNode node() {
        return (BlockNode.FlatAxisNode) scene().blocks().get(scene().order().get(0));
    }

    private Interval yLimitsFor(double... y) {
        axis.clear().add(new Scatter(new double[y.length], y));
        return node().y().limits();
    }

    @Test
    void anyDataGiveAValidAxis() {
        assertThat(yLimitsFor()).isEqualTo(new Interval(0, 10));
        assertThat(yLimitsFor(NAN, Double.POSITIVE_INFINITY)).isEqualTo(new Interval(0, 10));
        assertThat(yLimitsFor(3)).isEqualTo(new Interval(0, 6));
        assertThat(yLimitsFor(0, 0)).isEqualTo(new Interval(-1, 1));
        assertThat(yLimitsFor(0, NAN, 100)).isEqualTo(new Interval(-5, 105));
        assertThat(yLimitsFor(-Double.MAX_VALUE, Double.MAX_VALUE).span())
                .isFinite()
                .isPositive();
        assertThat(yLimitsFor(1, Math.nextUp(1.0)).span()).isGreaterThan(1000 * Math.ulp(1.0));
        assertThat(yLimitsFor(Double.MIN_VALUE).span()).isGreaterThan(Double.MIN_NORMAL);
    }

    @Test
    void oneGivenLimitLeavesTheOtherToTheData() {
        axis.yLimits.set(-1, Range.AUTO);
        assertThat(yLimitsFor(0, 100)).isEqualTo(new Interval(-1, 105));
        assertThat(yLimitsFor(-200, -100)).isEqualTo(new Interval(-1, 109));
    }

    @Test
    void limitsCoverBothEndsOfArrowsAndSkipHiddenPlots() {
        axis.autoLimitMargin.set(0);
        axis.add(new Arrows(new double[] {1}, new double[] {1}, new double[] {4}, new double[] {2}))
                .align
                .set(ArrowAlign.CENTER);
        axis.add(new Scatter(new double[] {99}, new double[] {99})).visible.set(false);
        assertThat(node().x().limits()).isEqualTo(new Interval(-1, 3));
    }

    @Test
    void aViewersZoomChangesOnlyItsOwnLayout() {
        String id = scene().order().get(0);
        var zoomed = new Viewport(
                new Dimensions(600, 450), 1, Map.of(node().y().viewKey(), new Interval(1000.001, 1000.002)));

        assertThat(reader.model().get().sceneFor(zoomed).blocks().get(id).box().left())
                .isGreaterThan(node().box().left() + 40);
        axis.yLimits.set(0, 5);
        assertThat(reader.model().get().sceneFor(zoomed).blocks().get(id).box()).isEqualTo(node().box());
    }

    @Test
    void anAppendToAMillionPointsIsASmallFrame() {
        Column ramp = Column.generate(1_000_000, i -> i);
        Lines lines = axis.add(new Lines(Points.of(ramp, ramp)));
        Scene before = scene();
        assertThat(SceneDiff.between(before, scene())).isEmpty();

        lines.points.append(Points.of(Column.linspace(1, 2, 10), Column.linspace(1, 2, 10)));
        assertThat(Frame.of(SceneDiff.between(before, scene()).orElseThrow()).size())
                .isLessThan(1000);
    }

    @Test
    void aRecipePassesItsAttributesDownAndItsClicksUp() {
        Dots dots = axis.add(new Dots(State.of(Points.of(new double[] {0, 1}, new double[] {2, 4}))))
                .alpha
                .set(0.5)
                .colormap
                .set("grays");
        List<String> clicks = new ArrayList<>();
        dots.onClick(click -> clicks.add(click.source() + " " + click.index()));
        String markers = node().body().plots().get(1);

        Paint paint = ((Primitive.MarkersNode) scene().layers().get(markers).primitive()).paint();
        assertThat(paint.alpha()).isEqualTo(0.25);
        assertThat(((Paint.MappedColors) paint.source()).mapping().highClip()).hasToString("#ffffffff");
        var at = new Vec3(1, 4, 0);
        for (int index : new int[] {1, 2, -1}) {
            var spot = new ClientMessage.Spot("", at, markers, index, at);
            new Interaction(() -> 1)
                    .prepare(
                            new DisplayedData(Reading.of(reader.model()), Map.of()),
                            new ClientMessage.Pointed(
                                    ClientMessage.PointerAction.CLICK,
                                    spot,
                                    new ClientMessage.Held(0, false, false, false, false)))
                    .accept(reader.model().get());
        }
        assertThat(clicks).containsExactly("Dots 1");
        dots.visible.set(false);
        assertThat(scene().layers()).isEmpty();
    }

    @Test
    void aRemovedPlotIsFreedThoughItsSignalLivesOn() {
        State<Points> points = State.of(Points.of(new double[] {0}, new double[] {0}));
        var notices = new AtomicInteger();
        var watcher = new Watcher(notices::incrementAndGet);
        var plot = new WeakReference<>(axis.add(new Dots(points)));
        watcher.read(reader.model());

        axis.clear();
        watcher.read(reader.model());
        points.set(points.get());

        assertThat(notices).hasValue(1);
        for (int i = 0; i < 20 && plot.get() != null; i++) System.gc();
        assertThat(plot.get()).isNull();
    }
}
