package dev.plotwire.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.signals.internal.Watcher;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureLayoutTest {
    private static final Viewport WINDOW = Viewport.of(1400, 1000);

    private final Figure figure = new Figure();
    private final FigureReader reader = new FigureReader(figure);
    private final Watcher watcher = new Watcher(() -> {});

    private FigureModel model() {
        return watcher.read(reader.model()).get();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aLayoutThatIsUpdatedEqualsOneThatIsSolvedAnew(int seed) {
        var random = new Random(seed);
        List<Axis> axes = IntStream.range(0, 20)
                .mapToObj(i -> figure.at(i / 5, i % 5).add(new Axis()))
                .toList();
        List<Scatter> dots = axes.stream()
                .map(axis -> axis.add(new Scatter(Points.of(Column.of(0, 1), Column.of(0, 1)))))
                .toList();
        if (seed % 2 == 0) axes.get(0).linkX(axes.get(7), axes.get(19)).linkY(axes.get(1));
        if (seed % 3 == 0) axes.get(2).add(new Legend());
        FigureLayout layout = model().layoutFor(WINDOW);
        int updated = 0;

        for (int edit = 0; edit < 120; edit++) {
            int at = List.of(0, 1, 2, 7, 19).get(random.nextInt(5));
            switch (random.nextInt(9)) {
                case 0 -> dots.get(at).markerSize.set(random.nextInt(1, 40));
                case 1 -> dots.get(at).label.set("x".repeat(random.nextInt(3)));
                case 2 -> axes.get(at).aspect.set(random.nextBoolean() ? Aspect.DATA : Aspect.FREE);
                case 3 -> axes.get(at).title.set(random.nextBoolean() ? "" : "Title " + edit);
                case 4 ->
                    dots.get(at).points.set(Points.of(Column.of(0, 1), Column.of(0, Math.pow(10, random.nextInt(4)))));
                default -> dots.get(at).points.set(Points.of(Column.of(0, 1 + random.nextDouble()), Column.of(0, 1)));
            }
            FigureLayout solved = model().layoutFor(WINDOW);
            Optional<FigureLayout> next = layout.updatedFor(model());
            if (next.isPresent()) updated++;
            layout = next.orElse(solved);
            assertThat(layout.scene()).as("edit %d", edit).isEqualTo(solved.scene());
            assertThat(layout.limits).isEqualTo(solved.limits);
        }
        assertThat(updated).as("edits that moved no box").isGreaterThan(20);
    }

    @Test
    void anUpdateLeavesTheNodesOfAllOtherPlotsAndAxesAsTheyAre() {
        List<Axis> axes = IntStream.range(0, 40)
                .mapToObj(i -> figure.at(i / 8, i % 8).add(new Axis()))
                .toList();
        List<Lines> lines = IntStream.range(0, 1000)
                .mapToObj(i -> axes.get(i % 2).add(new Lines(Points.of(Column.of(0, 1, 2), Column.of(0, 0.5, 1)))))
                .toList();
        FigureLayout before = model().layoutFor(WINDOW);

        lines.get(601).points.write(1, Points.of(new Point(1, 0.2)));
        FigureLayout after = before.updatedFor(model()).orElseThrow();

        assertThat(after.nodes.replacedSince(before.nodes).orElseThrow()).hasSize(1);
        assertThat(after.model
                        .blocks()
                        .layers()
                        .nodes
                        .replacedSince(before.model.blocks().layers().nodes)
                        .orElseThrow())
                .hasSize(1);
        assertThat(Frame.of(SceneDiff.between(before.scene(), after.scene()).orElseThrow())
                        .size())
                .isLessThan(500);
    }
}
