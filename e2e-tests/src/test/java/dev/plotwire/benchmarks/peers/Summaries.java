package dev.plotwire.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.distributions.Density;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.fields.Contour;
import dev.plotwire.plots.fields.Contourf;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The PNGs of plots that first boil a lot of data down. Each run starts from the bare array. */
@SuppressWarnings("ArrayRecordComponent")
record Summaries(String kind, double[] values) {
    private static final int SIDE = 2000;

    static Summaries of(String kind) {
        var random = new SplittableRandom(1);
        if (!kind.startsWith("contour"))
            return new Summaries(
                    kind,
                    DoubleStream.generate(random::nextGaussian)
                            .limit(10_000_000)
                            .toArray());
        return new Summaries(
                kind,
                IntStream.range(0, SIDE * SIDE)
                        .mapToDouble(
                                i -> Math.sin(i % SIDE / 90.0) * Math.cos(Math.floorDiv(i, SIDE) / 130.0) + i / 4e6)
                        .toArray());
    }

    Sample plotwire() throws Exception {
        return Pngs.timed(png -> check(png, "plotwire"), () -> Pngs.png(Figure.of(plot())));
    }

    Sample matplotlib() throws Exception {
        ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return Pngs.matplotlib(
                kind, Files.write(Path.of("target", "columns.bin"), bytes.array()), png -> check(png, "matplotlib"));
    }

    private Plot<?> plot() {
        Column all = Column.of(values);
        Column levels = Column.linspace(-1, 2, 13);
        return switch (kind) {
            case "hist" -> new Hist(all).bins.set(100);
            case "density" -> new Density(all);
            case "contour" -> new Contour(HeightField.of(Matrix.of(all, SIDE))).levels.set(levels);
            default -> new Contourf(HeightField.of(Matrix.of(all, SIDE))).levels.set(levels);
        };
    }

    private void check(byte[] png, String name) throws IOException {
        assertThat(Workload.bluePixels(png, kind + "-" + name))
                .as("blue pixels in the %s of %s", kind, name)
                .isGreaterThan(10_000);
    }
}
