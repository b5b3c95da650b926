package dev.plotwire.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.data.sql.Database;
import dev.plotwire.data.sql.SqlTable;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.downsampling.LineEnvelope;
import dev.plotwire.internal.queries.ResolvedScene;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * What the program does for a view of more data than a browser could hold. The arrays are wrapped, and the figure is
 * 1000 x 700.
 */
final class BigData {
    private static final int PANS = 100;

    private final double[] x;
    private final double[] y;
    private final Points points;

    private BigData(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        points = Points.of(Column.wrap(x), Column.wrap(y));
    }

    static BigData line(int size) {
        var random = new SplittableRandom(1);
        double[] x = new double[size];
        double[] y = new double[size];
        Arrays.setAll(x, i -> (double) i / size);
        Arrays.setAll(y, i -> Math.sin(40 * x[i]) + random.nextDouble());
        return new BigData(x, y);
    }

    static BigData cloud(int size) {
        var random = new SplittableRandom(1);
        double[] x = new double[size];
        double[] y = new double[size];
        Arrays.setAll(x, i -> (random.nextDouble() + random.nextDouble()) / 2);
        Arrays.setAll(y, i -> (random.nextDouble() + random.nextDouble()) / 2);
        return new BigData(x, y);
    }

    /**
     * From new limits to the frame, at random zooms from the whole line to a hundredth. The source makes a million
     * points switch over too.
     */
    Sample pans() throws Exception {
        FigureModel model = modelOf(new Lines(new ViewSource<Points>() {
            @Override
            public Points extent() {
                return points;
            }

            @Override
            public Points answer(View view) {
                int[] kept = LineEnvelope.of(
                        GeometryAccess.VALUES.of(points.x()), GeometryAccess.VALUES.of(points.y()), view);
                return points.pick(kept.length, i -> kept[i]);
            }
        }));
        var random = new SplittableRandom(2);
        return Sample.of(10, run -> {
            Scene last = sceneOf(model, 0, 1);
            long start = System.nanoTime();
            for (int pan = 0; pan < PANS; pan++) {
                double span = Math.pow(0.01, random.nextDouble());
                double from = random.nextDouble(1 - span);
                Scene next = sceneOf(model, from, from + span);
                assertThat(bytesOf(SceneDiff.between(last, next).orElseThrow())).isGreaterThan(50_000);
                last = next;
            }
            return Sample.millisSince(start);
        });
    }

    /** The whole frame that a viewer gets after a pan, before any deflating. */
    Sample kilobytesOfAPan() throws Exception {
        FigureModel model = modelOf(new Lines(points));
        return Sample.of(
                0,
                run -> bytesOf(SceneDiff.between(
                                        sceneOf(model, 0.3, 0.6), sceneOf(model, 0.31 + run / 100.0, 0.6 + run / 100.0))
                                .orElseThrow())
                        / 1000.0);
    }

    /** All that a figure holds beside the arrays, once it has been looked at. */
    Sample indexPermille() throws Exception {
        long before = Heap.used();
        FigureModel model = modelOf(new Lines(Points.of(Column.wrap(x), Column.wrap(y))));
        try {
            assertThat(bytesOf(sceneOf(model, 0, 1))).isGreaterThan(50_000);
            return new Sample(List.of(1000.0 * (Heap.used() - before) / (16.0 * x.length)));
        } finally {
            Reference.reachabilityFence(model);
        }
    }

    /** From a new view of all points to the colored image. */
    Sample densityMap() throws Exception {
        FigureModel model = modelOf(new DensityMap(points));
        return Sample.of(3, run -> {
            long start = System.nanoTime();
            Scene scene = sceneOf(model, -run / 1000.0, 1);
            double millis = Sample.millisSince(start);
            assertThat(bytesOf(scene)).isGreaterThan(2_000_000);
            return millis;
        });
    }

    Sample summingPass() throws Exception {
        return Sample.of(3, run -> {
            long start = System.nanoTime();
            double xs = 0;
            double ys = 0;
            for (int i = 0; i < x.length; i++) {
                xs += x[i];
                ys += y[i];
            }
            double millis = Sample.millisSince(start);
            assertThat((xs + ys) / x.length).isBetween(0.99, 1.01);
            return millis;
        });
    }

    /**
     * One view of a Parquet file of 100 million rows, with x in order and u and v at random. It shows a share of x or
     * u.
     */
    static Sample parquet(boolean isLine, double share) throws Exception {
        Path file = Path.of("target", "bench.parquet");
        if (!Files.exists(file)) {
            try (Connection duck = DriverManager.getConnection("jdbc:duckdb:")) {
                duck.createStatement()
                        .execute(
                                "COPY (SELECT i / 1e8 AS x, ((random() + random()) / 2)::FLOAT AS u, ((random() + random()) / 2)::FLOAT AS v FROM range(100000000) r(i)) TO '"
                                        + file + "'");
            }
        }
        try (Database database = Database.embedded()) {
            SqlTable table = database.file(file);
            ViewSource<?> source = isLine ? table.line("x", "v") : table.density("u", "v");
            return Sample.of(1, run -> {
                long start = System.nanoTime();
                source.answer(view(0.5 - share / 2, 0.5 + share / 2, isLine ? 1900 : 950, 640));
                return Sample.millisSince(start);
            });
        }
    }

    private static View view(double from, double to, int columns, int rows) {
        return new View(new View.Side(from, to, columns, Scale.IDENTITY), new View.Side(0, 1, rows, Scale.IDENTITY));
    }

    private static FigureModel modelOf(Plot<?> plot) {
        return new FigureReader(Figure.of(plot)).model().get();
    }

    private static Scene sceneOf(FigureModel model, double from, double to) {
        Scene layout = model.sceneFor(Viewport.of(1000, 700));
        String key = ((BlockNode.FlatAxisNode)
                        layout.blocks().get(layout.order().get(0)))
                .x()
                .viewKey();
        return ResolvedScene.of(model, new Viewport(layout.window(), 1, Map.of(key, new Interval(from, to))), false, 1)
                .scene();
    }

    private static double bytesOf(Object value) {
        return (double) Frame.of(value).size();
    }
}
