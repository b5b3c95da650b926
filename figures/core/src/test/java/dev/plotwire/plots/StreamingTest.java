package dev.plotwire.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.signals.internal.Watcher;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamingTest extends SceneOfOneAxis {
    private final Axis axis = figure.at(0, 0).add(new Axis());

    private static Points ramp(int from, int count) {
        return Points.of(
                Column.generate(count, i -> from + i), Column.generate(count, i -> Math.sin(from + i) * (from + i)));
    }

    @Test
    void tenPointsOntoAMillionAreUnderAKilobyteWithOrWithoutAWindow() {
        Lines line = axis.add(new Lines(ramp(0, 1_000_000)));
        assertThat(bytesOf(() -> line.points.append(ramp(1_000_000, 10)))).isLessThan(1000);

        line.points.keepLast(1_000_000);
        for (int i = 1; i <= 500; i++) {
            Points more = ramp(1_000_000 + 10 * i, 10);
            assertThat(bytesOf(() -> line.points.append(more))).isLessThan(1000);
        }
        assertThat(line.points.get()).isEqualTo(ramp(5010, 1_000_000));
        assertThat(flat().x().limits().low()).isCloseTo(5010 - 0.05 * 999_999, within(1e-6));
    }

    @Test
    void limitsForgetWhatLeavesTheWindowAndColorsCanFollowIt() {
        Scatter dots = axis.add(new Scatter(of(0, 1, 2, 3), of(1000, Double.NaN, 5, 7)))
                .points
                .keepLast(3);
        dots.color.bind(dots.points.map(points -> ColorValues.of(points.y())));
        axis.autoLimitMargin.set(0);
        assertThat(List.of(flat().x().limits(), flat().y().limits()))
                .containsExactly(new Interval(2, 3), new Interval(5, 7));

        dots.points.append(4, 6).points.append(5, 6.5);
        assertThat(flat().y().limits()).isEqualTo(new Interval(6, 7));
        assertRefused("Scatter.points: Cannot keep -1 values", () -> dots.points.keepLast(-1));
    }

    @Test
    void dataAndColorsThatShrinkWithOneSignalAreOneUpdate() {
        State<Integer> count = State.of(20);
        Signal<Column> x = count.map(n -> Column.linspace(0, 1, n));
        axis.add(new Scatter(Signal.combine(x, x.map(all -> all.map(Math::sin)), Points::of)))
                .color
                .bind(x.map(ColorValues::of));
        var notices = new AtomicInteger();
        new Watcher(notices::incrementAndGet).read(new FigureReader(figure).model());

        count.set(10);

        var markers = (Primitive.MarkersNode) layers().get(0).primitive();
        assertThat(List.of(
                        notices.get(),
                        markers.points().size(),
                        ((Paint.MappedColors) markers.paint().source()).values().length()))
                .containsExactly(1, 10, 10);
    }

    @Test
    void eightThreadsLoseNoPointAndNoSceneHasHalfABatch() throws Exception {
        Lines left = axis.add(new Lines(Points.NONE));
        Scatter right = axis.add(new Scatter(Points.NONE));
        var pool = Executors.newFixedThreadPool(8);
        CompletableFuture<?> writers = CompletableFuture.allOf(IntStream.range(0, 8)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> {
                            for (int i = 0; i < 600; i++) {
                                int step = i;
                                Signal.batch(() -> List.of(left.points, right.points)
                                        .forEach(points -> points.append(thread, step)));
                            }
                        },
                        pool))
                .toArray(CompletableFuture[]::new));
        pool.shutdown();

        do {
            List<LayerNode> seen = layers();
            assertThat(((Primitive.LinesNode) seen.get(0).primitive()).points())
                    .isEqualTo(((Primitive.MarkersNode) seen.get(1).primitive()).points());
        } while (!writers.isDone());
        writers.get();
        assertThat(IntStream.range(0, left.points.get().size())
                        .mapToObj(left.points.get()::get)
                        .distinct()
                        .count())
                .isEqualTo(4800);
    }
}
