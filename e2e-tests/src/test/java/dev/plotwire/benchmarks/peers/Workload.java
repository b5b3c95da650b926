package dev.plotwire.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** The data that every contender draws: a column per coordinate. */
record Workload(String kind, List<double[]> columns) {
    static final int WIDTH = 1000;
    static final int HEIGHT = 700;
    static final String BLUE = "#0072b2";
    static final float LINE_WIDTH = 1.5f;
    static final double MARKER = 3;
    /** The diameter of Plotwire's circle at a marker size of 1. */
    private static final double CIRCLE = 0.705;

    /** A wave with noise on it. */
    static Workload line(int count) {
        var random = new Random(1);
        return of("line", count, i -> i, i -> Math.sin(30.0 * i / count) + 0.1 * random.nextGaussian());
    }

    static Workload scatter(int count) {
        var random = new Random(1);
        return of("scatter", count, i -> random.nextGaussian(), i -> random.nextGaussian());
    }

    /** A rippled square grid. */
    static Workload mesh(int triangles) {
        int side = 1 + (int) Math.ceil(Math.sqrt(triangles / 2.0));
        IntToDoubleFunction x = i -> 2.0 * (i % side) / (side - 1) - 1;
        IntToDoubleFunction y = i -> x.applyAsDouble(i / side);
        return of(
                "mesh",
                side * side,
                x,
                y,
                i -> 0.6 * Math.sin(4 * x.applyAsDouble(i)) * Math.cos(3 * y.applyAsDouble(i)));
    }

    /** A swirl on a grid of 25 x 20 x 20. */
    static Workload arrows() {
        return of(
                "arrows",
                10_000,
                i -> i % 25,
                i -> Math.floorDiv(i, 25) % 20,
                i -> Math.floorDiv(i, 500),
                i -> (10 - Math.floorDiv(i, 25) % 20) / 12.0,
                i -> (i % 25 - 12) / 12.0,
                i -> 0.3);
    }

    private static Workload of(String kind, int count, IntToDoubleFunction... columns) {
        return new Workload(
                kind,
                Stream.of(columns)
                        .map(each -> IntStream.range(0, count).mapToDouble(each).toArray())
                        .toList());
    }

    int count() {
        return columns.get(0).length;
    }

    /** Counts a mesh's corners too. */
    long rawBytes() {
        return (8L * columns.size() + (kind.equals("mesh") || kind.equals("grid") ? 24 : 0)) * count();
    }

    byte[] bytes(int column) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * count()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(columns.get(column));
        return bytes.array();
    }

    Figure figure() {
        var figure = new Figure();
        var place = figure.at(0, 0);
        switch (kind) {
            case "line" ->
                place.add(new Axis())
                        .add(new Lines(points(0)))
                        .color
                        .set(BLUE)
                        .lineWidth
                        .set(LINE_WIDTH);
            case "scatter" -> place.add(new Axis()).add(scatter());
            case "mesh" ->
                place.add(new Axis3()).add(new Mesh(triangles())).color.set(BLUE);
            case "grid" -> place.add(new Axis3()).add(new Mesh(MeshData.grid(points(0), (int) Math.sqrt(count()))));
            default ->
                place.add(new Axis3())
                        .add(new Arrows(Vectors.of(points(0), points(3))))
                        .color
                        .set(BLUE);
        }
        return figure;
    }

    Scatter scatter() {
        return new Scatter(points(0)).color.set(BLUE).markerSize.set(MARKER / CIRCLE);
    }

    /** The same as the peers get. */
    private MeshData triangles() {
        int side = (int) Math.sqrt(count());
        return MeshData.generate(points(0), 2 * (side - 1) * (side - 1), face -> {
            int first = face / 2 + face / 2 / (side - 1);
            return face % 2 == 0
                    ? new int[] {first, first + 1, first + side + 1}
                    : new int[] {first, first + side + 1, first + side};
        });
    }

    private Points points(int first) {
        Column x = Column.of(columns.get(first));
        Column y = Column.of(columns.get(first + 1));
        return columns.size() == 2 ? Points.of(x, y) : Points.of(x, y, Column.of(columns.get(first + 2)));
    }

    /** Fails unless a picture has about as much blue as these data give. It is kept in target/bench. */
    /** Keeps the picture too, to be looked at. */
    static long bluePixels(byte[] png, String name) throws IOException {
        Files.write(Files.createDirectories(Path.of("target", "bench")).resolve(name + ".png"), png);
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png));
        return IntStream.of(picture.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH))
                .filter(rgb -> (rgb & 255) > (rgb >> 16 & 255) + 50)
                .count();
    }

    void check(byte[] png, String name) throws IOException {
        assertThat(bluePixels(png, kind + "-" + count() + "-" + name))
                .as("blue pixels in the %s of %s", kind, name)
                .isBetween(count() < 100 ? 3L * count() : 30_000, count() < 100 ? 2000L : 400_000);
    }
}
