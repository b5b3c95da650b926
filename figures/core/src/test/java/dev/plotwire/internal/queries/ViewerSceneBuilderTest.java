package dev.plotwire.internal.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Lines;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class ViewerSceneBuilderTest {
    /** Answers a view with a line across it, once the test lets it. */
    private static final class Gated implements ViewSource<Points> {
        final BlockingQueue<View> asked = new LinkedBlockingQueue<>();
        final BlockingQueue<View> interrupted = new LinkedBlockingQueue<>();
        final Semaphore gate = new Semaphore(0);
        final AtomicInteger running = new AtomicInteger();
        final AtomicInteger mostRunning = new AtomicInteger();
        volatile boolean fails;

        @Override
        public Points extent() {
            return Points.of(new double[] {0, 100}, new double[] {0, 1});
        }

        @Override
        public Points answer(View view) {
            mostRunning.accumulateAndGet(running.incrementAndGet(), Math::max);
            asked.add(view);
            try {
                gate.acquire();
            } catch (InterruptedException e) {
                interrupted.add(view);
                throw new CancellationException();
            } finally {
                running.decrementAndGet();
            }
            if (fails) throw new IllegalStateException("The disk is on fire");
            return Points.of(new double[] {view.x().from(), view.x().to()}, new double[] {0, 1});
        }
    }

    private final class Watching {
        final Semaphore answers = new Semaphore(0);
        final ViewerSceneBuilder sceneBuilder = new ViewerSceneBuilder(answers::release);

        Scene at(double from, double to) {
            return sceneBuilder.sceneOf(reader.model().get(), viewport(from, to), System.nanoTime());
        }

        Scene settledAt(double from, double to) {
            while (true) {
                Scene scene = at(from, to);
                if (!state().awaited()) return scene;
                answers.acquireUninterruptibly();
            }
        }

        Scene.AnswerState state() {
            return sceneBuilder.states().get(0);
        }
    }

    private final Gated source = new Gated();
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());
    private final FigureReader reader = new FigureReader(figure);

    private Viewport viewport(double from, double to) {
        Scene scene = reader.model().get().sceneFor(Viewport.of(600, 400));
        var node = (BlockNode.FlatAxisNode) scene.blocks().get(scene.order().get(0));
        return new Viewport(scene.window(), 1, Map.of(node.x().viewKey(), new Interval(from, to)));
    }

    private static Primitive only(Scene scene) {
        return scene.layers().values().iterator().next().primitive();
    }

    private static double[] xOf(Scene scene) {
        ChunkedArray x = ((Primitive.LinesNode) only(scene)).points().x();
        return IntStream.range(0, x.length()).mapToDouble(x::get).toArray();
    }

    @Test
    void theLastAnswerStaysUntilTheNextAndAViewThatWasLeftIsCancelled() throws InterruptedException {
        axis.add(new Lines(source));
        var viewer = new Watching();
        assertThat(xOf(viewer.at(1, 2))).isEmpty();
        source.gate.release();
        assertThat(xOf(viewer.settledAt(1, 2))).containsExactly(1, 2);
        source.asked.clear();

        for (int from = 3; from < 6; from++) {
            assertThat(xOf(viewer.at(from, 9))).containsExactly(1, 2);
            assertThat(viewer.state().awaited()).isTrue();
            assertThat(source.asked.take().x().from()).isEqualTo(from);
            if (from > 3) assertThat(source.interrupted.take().x().from()).isEqualTo(from - 1);
        }
        viewer.sceneBuilder.close();
        assertThat(source.interrupted.take().x().from()).isEqualTo(5);
    }

    @Test
    void viewersShareAnswersAndNeitherAReturnNorANewStyleAsksAgain() throws InterruptedException {
        Lines line = axis.add(new Lines(source));
        var first = new Watching();
        var second = new Watching();
        first.at(1, 2);
        second.at(1, 2);
        source.asked.take();
        first.sceneBuilder.close();
        source.gate.release(9);
        assertThat(xOf(second.settledAt(1, 2))).containsExactly(1, 2);
        second.settledAt(3, 4);
        source.asked.take();

        line.lineWidth.set(7);
        assertThat(((Primitive.LinesNode) only(second.settledAt(1, 2))).widths().get(0))
                .isEqualTo(7);
        assertThat(only(new Watching().settledAt(1, 2))).isSameAs(only(second.at(1, 2)));
        assertThat(source.asked).isEmpty();
        assertThat(source.interrupted).isEmpty();
    }

    @Test
    void howeverManyViewersPanTwoAnswersAreWorkedOutAtOnce() throws InterruptedException {
        axis.add(new Lines(source));
        List<Watching> crowd = Stream.generate(Watching::new).limit(30).toList();
        for (int i = 0; i < crowd.size(); i++) crowd.get(i).at(i, 50);
        source.asked.take();
        source.asked.take();
        source.gate.release(30);
        for (int i = 0; i < crowd.size(); i++)
            assertThat(xOf(crowd.get(i).settledAt(i, 50))).containsExactly(i, 50);
        assertThat(source.mostRunning).hasValue(2);
    }

    @Test
    void aFailureKeepsThePictureAndIsTriedAgainWithTheNextView() {
        axis.add(new Lines(source));
        source.gate.release(9);
        var viewer = new Watching();
        viewer.settledAt(1, 2);
        source.fails = true;
        assertThat(xOf(viewer.settledAt(3, 4))).containsExactly(1, 2);
        assertThat(viewer.state().failure()).isEqualTo("The disk is on fire");
        assertThatThrownBy(() -> ResolvedScene.of(reader.model().get(), viewport(7, 8), false, 1))
                .hasMessage("The disk is on fire");

        source.fails = false;
        assertThat(xOf(viewer.settledAt(3, 4))).containsExactly(1, 2);
        assertThat(xOf(viewer.settledAt(5, 6))).containsExactly(5, 6);
        assertThat(viewer.state().failure()).isNull();
        assertThat(xOf(viewer.settledAt(3, 4))).containsExactly(3, 4);
    }

    @Test
    void dataThatChangeFasterThanTheyAreReducedAreStillShown() throws InterruptedException {
        Lines line = axis.add(new Lines(source));
        var viewer = new Watching();
        viewer.at(1, 2);
        source.asked.take();
        var second = new Gated();
        line.source.set(second);
        viewer.at(1, 2);
        source.interrupted.take();
        second.asked.take();
        line.source.set(new Gated());
        viewer.at(1, 2);
        second.gate.release();
        viewer.answers.acquire();
        assertThat(xOf(viewer.at(1, 2))).containsExactly(1, 2);
        assertThat(viewer.state().awaited()).isTrue();
        viewer.sceneBuilder.close();
    }

    @Test
    void aLineFromASourceRefusesValuesPerPoint() {
        var line = new Lines(source);
        for (Column values : List.of(Column.of(), Column.of(1.0, 2))) {
            assertThatThrownBy(() -> line.lineWidth.set(values)).hasMessageContaining("lineWidth must be one value");
            assertThatThrownBy(() -> line.color.set(values)).hasMessageContaining("color must be one value");
        }
        var empty = new Lines(new double[0]).lineWidth.set(Column.of());
        assertThatThrownBy(() -> empty.source.set(source)).hasMessageContaining("lineWidth must be one value");
    }

    @Test
    void aSourceIsAskedInItsOwnUnitsAndOffAFlatAxisForAllThatItHas() throws InterruptedException {
        source.gate.release(9);
        Lines line = axis.add(new Lines(source)).translate(10, 0, 0).scale(-2, 1, 1);
        assertThat(xOf(new Watching().settledAt(2, 4))).containsExactly(3, 4);
        assertThatThrownBy(() -> line.points.set(new double[2], new double[2]))
                .hasMessageContaining("takes the place of points");

        var other = new Figure();
        other.at(0, 0).add(new PolarAxis()).add(new Lines(source));
        assertThat(xOf(ResolvedScene.of(new FigureReader(other).model().get(), Viewport.of(600, 400), true, 1)
                        .scene()))
                .containsExactly(0, 100);
    }

    @Test
    void aLineSwitchesOverAsItGrowsAndBackIfItsXFalls() {
        Column x = Column.generate(2_000_000, i -> i);
        Lines line = axis.add(new Lines(Points.of(x, x.map(Math::sin))));
        var viewer = new Watching();
        assertThat(only(viewer.at(0, 3e6)).elementCount()).isEqualTo(2_000_000);

        line.points.append(2_500_000, 9);
        assertThat(xOf(viewer.settledAt(0, 3e6)))
                .hasSizeLessThan(5000)
                .startsWith(0)
                .endsWith(2_500_000);
        assertThat(xOf(viewer.settledAt(1000, 1003))).containsSequence(999, 1000, 1001, 1002, 1003, 1004);
        assertThat(only(ResolvedScene.of(reader.model().get(), viewport(0, 3e6), true, 1)
                                .scene())
                        .elementCount())
                .isEqualTo(2_000_001);

        line.color.set(ColorValues.of(line.points.get().x()));
        var colored = (Primitive.LinesNode) only(viewer.settledAt(0, 3e6));
        assertThat(((Paint.MappedColors) colored.paint().source()).values())
                .isEqualTo(colored.points().x());

        line.color.reset().points.append(5, 0);
        assertThat(only(viewer.at(0, 3e6)).elementCount()).isEqualTo(2_000_002);
    }

    @Test
    void aColorbarFollowsEachViewersCountsAndLeavesTheAxisItsSize() {
        Column x = Column.generate(300_000, i -> i < 200_000 ? 1 : 50 + i % 20);
        figure.at(0, 1)
                .add(new Colorbar(
                        axis.add(new DensityMap(Points.of(x, x))).equalize.set(false)));
        Scene whole = new Watching().settledAt(0, 100);
        Scene part = new Watching().settledAt(0.5, 1.5);
        Function<Scene, Ruler> bar =
                scene -> ((BlockNode.PanelNode) scene.blocks().get(scene.order().get(1)))
                        .ruler()
                        .ruler();
        assertThat(bar.apply(whole).limits()).isEqualTo(new Interval(5000, 200_000));
        assertThat(bar.apply(part).limits().middle()).isEqualTo(200_000);
        assertThat(part.blocks().get(part.order().get(0)).box())
                .isEqualTo(whole.blocks().get(whole.order().get(0)).box());
    }
}
