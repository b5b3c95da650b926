package dev.plotwire.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.Lines;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.State;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Times the layout of 10 x 10 axes. It is no part of bin/test; docs/layout.md has the command. */
class LayoutBenchmark {
    private static final int WARM_UP = 300;
    private static final int RUNS = 201;

    @Test
    void hundredAxes() {
        var figure = new Figure();
        State<Double> end = State.of(1.0);
        for (int i = 0; i < 100; i++) {
            double own = 1 + i;
            Axis axis = figure.at(i / 10, i % 10)
                    .add(new Axis())
                    .title
                    .set("Panel " + i)
                    .xLabel
                    .set("x")
                    .yLabel
                    .set("y");
            axis.add(new Lines(end.map(x -> Points.of(Column.of(0, own * x), Column.of(-own, x * x)))));
        }
        var reader = new FigureReader(figure);
        FigureModel model = reader.model().get();

        double resize = medianMillis(run -> model.sceneFor(Viewport.of(1600 + run, 1000)));
        double change = medianMillis(run -> {
            end.set(1.0 + run / 7.0);
            return reader.model().get().sceneFor(Viewport.of(1600, 1000));
        });

        System.out.printf(
                "A new window size: %.2f ms. New data, limits and ticks in all axes: %.2f ms, %.0f times as long.%n",
                resize, change, change / resize);
    }

    private static double medianMillis(IntFunction<Scene> work) {
        double[] millis = new double[RUNS];
        for (int run = -WARM_UP; run < RUNS; run++) {
            long start = System.nanoTime();
            Scene scene = work.apply(run + WARM_UP);
            if (run >= 0) millis[run] = (System.nanoTime() - start) / 1e6;
            assertThat(scene.blocks()).hasSize(100);
        }
        Arrays.sort(millis);
        return millis[RUNS / 2];
    }
}
