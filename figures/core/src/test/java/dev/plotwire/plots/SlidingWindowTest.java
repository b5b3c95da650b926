package dev.plotwire.plots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.Replica;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.notes.ABLines;
import dev.plotwire.plots.notes.Annotation;
import dev.plotwire.plots.notes.HLines;
import dev.plotwire.plots.notes.HSpan;
import dev.plotwire.plots.notes.TextLabel;
import dev.plotwire.plots.notes.VSpan;
import dev.plotwire.plots.series.Band;
import dev.plotwire.plots.series.ErrorBars;
import dev.plotwire.plots.series.RangeBars;
import dev.plotwire.plots.series.ScatterLines;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.plots.series.Stem;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.signals.Signal;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SlidingWindowTest extends SceneOfOneAxis {
    private final Axis axis = figure.at(0, 0).add(new Axis());

    private static Named<Function<Signal<Points>, Plot<?>>> type(String name, Function<Signal<Points>, Plot<?>> make) {
        return Named.of(name, make);
    }

    private static Signal<ColorValues> sizes(Signal<Points> data) {
        return data.map(all -> ColorValues.of(all.y().map(Math::abs)));
    }

    private static Signal<Colors> signs(Signal<Points> data) {
        return data.map(all -> Colors.generate(all.size(), i -> all.y().get(i) > 0 ? Color.BLACK : Color.WHITE));
    }

    private static Signal<Intervals> intervals(Signal<Points> data) {
        return data.map(all -> new Intervals(all.x(), all.y(), all.y().map(y -> y + 1)));
    }

    private static Signal<Points> pairs(Signal<Points> data) {
        return data.map(all -> Points.of(all.y(), all.y().map(y -> y + 1)));
    }

    private static Points job(int number) {
        return Points.of(Column.categories(List.of("job" + number)), Column.of(Math.sin(1.7 * number)));
    }

    static Stream<Arguments> streams() {
        Map<String, IntFunction<Points>> streams = Map.of(
                "a wave", i -> Points.of(of(0.1 * i), of(Math.sin(1.7 * i))),
                "rare spikes", i -> Points.of(of(i), of(i * i % 97 == 3 ? 1 : 0)),
                "categories", SlidingWindowTest::job);
        return Stream.of(
                        type("Lines", Lines::new),
                        type("Scatter", Scatter::new),
                        type("LineSegments", LineSegments::new),
                        type("MeshScatter", MeshScatter::new),
                        type("ScatterLines", ScatterLines::new),
                        type("Stairs", Stairs::new),
                        type("Stem", Stem::new),
                        type("BarPlot", BarPlot::new),
                        type("ErrorBars", data -> new ErrorBars(data).error.set(0.5)),
                        type("Band", data -> new Band(intervals(data))),
                        type("RangeBars", data -> new RangeBars(intervals(data))),
                        type("Text", data -> new Text(data, "a")),
                        type("TextLabel", data -> new TextLabel(data, "a")),
                        type("Annotation", data -> new Annotation(data, "a")),
                        type("HLines", data -> new HLines(data.map(Points::y))),
                        type("HSpan", data -> new HSpan(pairs(data))),
                        type("VSpan", data -> new VSpan(pairs(data))),
                        type("colored Scatter", data -> new Scatter(data).color.bind(signs(data))),
                        type("colored Stairs", data -> new Stairs(data).color.bind(sizes(data))),
                        type("colored Stem", data -> new Stem(data).color.bind(sizes(data))),
                        type("colored BarPlot", data -> new BarPlot(data).color.bind(signs(data))),
                        type("outlined BarPlot", data -> new BarPlot(data).strokeWidth.set(1)),
                        type("labeled BarPlot", data -> new BarPlot(data).labelsVisible.set(true)),
                        type("ABLines", data -> new ABLines(pairs(data))))
                .flatMap(type -> streams.keySet().stream()
                        .sorted()
                        .map(name -> Arguments.of(type, Named.of(name, streams.get(name)))));
    }

    @ParameterizedTest
    @MethodSource("streams")
    void oneAppendIsUnderTwoKilobytesAndLeavesWhatALateViewerGets(
            Function<Signal<Points>, Plot<?>> make, IntFunction<Points> pointAt) throws IOException {
        int window = 1200;
        PointsAttr<?> points = new Scatter(
                        Points.join(IntStream.range(0, window).mapToObj(pointAt).toList()))
                .points;
        points.keepLast(window);
        axis.add(make.apply(points));
        Replica viewer = new Replica().receive(SceneDiff.between(null, scene()).orElseThrow());

        for (int i = window; i < window + 5; i++) {
            Scene before = scene();
            Points next = pointAt.apply(i);
            points.append(next);
            var patch = SceneDiff.between(before, scene());
            if (patch.isEmpty()) continue;
            assertThat(Frame.of(patch.get()).size()).isLessThan(2000);
            viewer.receive(patch.get());
        }
        Replica late = new Replica().receive(SceneDiff.between(null, scene()).orElseThrow());
        assertThat(viewer.scene().equals(late.scene())).isTrue();
    }

    @Test
    void aWindowForgetsTheCategoriesThatLeftIt() {
        Scatter dots = axis.add(new Scatter(job(0))).points.keepLast(3);
        for (int number : new int[] {1, 2, 1, 3, 4}) dots.points.append(job(number));

        Column jobs = dots.points.get().x();
        assertThat(jobs.categoryNames()).containsExactly("job1", "job3", "job4");
        assertThat(jobs.toArray()).containsExactly(0, 1, 2);
    }

    @Test
    void aWindowKeepsTheOrderOfItsCategoriesAndThoseThatAreYetToCome() {
        Column days = Column.of(0, 3, Double.NaN, 1).asCategories(List.of("Mon", "Tue", "Wed", "Thu"));

        assertThat(days.keepLast(3)).isEqualTo(Column.of(2, Double.NaN, 0).asCategories(List.of("Tue", "Wed", "Thu")));
    }
}
