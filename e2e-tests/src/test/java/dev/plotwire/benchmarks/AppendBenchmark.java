package dev.plotwire.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.Lines;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.SceneDiff;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Times an append of 10 points, from the call to the frame's bytes. It is no part of bin/test; docs/live-data.md has
 * the command.
 */
class AppendBenchmark {
    private static final int WARM_UP = 3000;
    private static final int RUNS = 2001;

    private static final class Series {
        final Figure figure = new Figure();
        final FigureReader reader = new FigureReader(figure);
        final Lines line;
        Scene sent;
        int count;

        Series(int length) {
            line = figure.at(0, 0)
                    .add(new Axis())
                    .add(new Lines(next(length)))
                    .points
                    .keepLast(length);
            append();
        }

        Points next(int more) {
            Column x = Column.generate(more, i -> count + i);
            count += more;
            return Points.of(x, x.map(Math::sin));
        }

        double append() {
            Points more = next(10);
            long start = System.nanoTime();
            line.points.append(more);
            Scene scene = reader.model().get().sceneFor(Viewport.of(1000, 700));
            assertThat(Frame.of(SceneDiff.between(sent, scene).orElseThrow()).size())
                    .isPositive();
            sent = scene;
            return (System.nanoTime() - start) / 1e6;
        }
    }

    @Test
    void ontoAThousandAndOntoAMillion() {
        List<Series> both = List.of(new Series(1000), new Series(1_000_000));
        double[][] millis = new double[2][RUNS];
        for (int run = -WARM_UP; run < RUNS; run++) {
            for (int i = 0; i < 2; i++)
                millis[i][Math.max(0, run)] = both.get(i).append();
        }
        double[] medians = Stream.of(millis)
                .mapToDouble(all -> DoubleStream.of(all).sorted().toArray()[RUNS / 2])
                .toArray();
        System.out.printf(
                "Onto 1,000 points: %.3f ms. Onto 1,000,000: %.3f ms, %.2f times as long.%n",
                medians[0], medians[1], medians[1] / medians[0]);
    }
}
