package dev.plotwire.internal.scene;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Box;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Label;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.layout.Block;
import dev.plotwire.layout.Position;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Poly;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;
import dev.plotwire.widgets.Slider;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Makes any kind of valid change to a figure. */
final class RandomEdits {
    private final Figure figure;
    private final Random random;
    private final List<AxisBlock<?>> axes = new ArrayList<>();

    RandomEdits(Figure figure, Random random) {
        this.figure = figure;
        this.random = random;
    }

    void next() {
        int choice = axes.isEmpty() ? 0 : random.nextInt(20);
        if (choice == 0) {
            axes.add(position()
                    .add(pick(List.<AxisBlock<?>>of(
                            new Axis(), new Axis3(), new PolarAxis().clipR.set(false), new Scene3()))));
            return;
        }
        AxisBlock<?> axis = pick(axes);
        if (choice == 1)
            position()
                    .add(pick(List.<Block<?>>of(
                            Slider.ints(0, 9), new Label("Text"), new Box(), new Legend(axis), new Colorbar())));
        else if (choice == 2) position().add(axis);
        else if (choice == 3) figure.grid().remove(figure.at(0, 0).add(axes.remove(axes.indexOf(axis))));
        else if (choice == 4) axis.title.set(pick(List.of("", "Title", "Two\nlines")));
        else if (choice < 8 || axis.plots().isEmpty()) axis.add(newPlot()).label.set(pick(List.of("", "Name")));
        else if (choice == 8) axis.remove(pick(axis.plots()));
        else change(pick(axis.plots()));
    }

    private void change(Plot<?> plot) {
        if (!(plot instanceof Scatter dots)) {
            plot.visible.set(random.nextInt(3) > 0);
            plot.alpha.set(random.nextDouble());
            plot.translate(0, 0, random.nextInt(2));
            return;
        }
        Points old = dots.points.get();
        Signal.batch(() -> {
            switch (random.nextInt(7)) {
                case 3 -> dots.points.keepLast(size());
                case 0 -> dots.points.set(points(size(), random.nextBoolean()));
                case 1 ->
                    dots.points.set(old.map(point -> random.nextInt(2000) == 0 ? new Point(Double.NaN, 1) : point));
                case 2 ->
                    dots.points.set(Points.of(
                            Column.generate(old.size() / 2, old.x()::get),
                            Column.generate(old.size() / 2, old.y()::get)));
                default -> dots.points.append(points(random.nextInt(1, 300), old.dimensions() == 3));
            }
            int count = dots.points.get().size();
            switch (random.nextInt(4)) {
                case 0 -> dots.color.set("red").markerSize.reset();
                case 1 ->
                    dots.color
                            .set(Colors.generate(count, i -> Color.rgb(i % 256, 0, 0)))
                            .markerSize
                            .reset();
                default -> dots.color.set(dots.points.get().y()).markerSize.set(Column.generate(count, i -> i % 9));
            }
        });
    }

    private Plot<?> newPlot() {
        boolean solid = random.nextBoolean();
        return switch (random.nextInt(12)) {
            case 4 -> new Heatmap(Matrix.generate(3, size(), (row, column) -> random.nextDouble()));
            case 5 ->
                new Poly(Polygon.of(points(6, false)))
                        .strokeWidth
                        .set(1)
                        .subdivide
                        .set(true);
            case 6 -> new MeshScatter(points(3, solid));
            case 0 -> new Lines(points(size(), solid));
            case 1 -> new Mesh(MeshData.of(points(4, solid), new int[][] {{0, 1, 2}, {1, 2, 3}}));
            case 2 -> new Arrows(Vectors.of(points(5, solid), points(5, solid)));
            case 3 -> new Text(points(2, solid), "a", RichText.bold("β"));
            default -> new Scatter(points(size(), solid));
        };
    }

    /** Often near the 4,096 at which a chunk ends. */
    private int size() {
        return pick(List.of(0, 1, 40, 3900, 4096, 8200));
    }

    private Points points(int count, boolean solid) {
        Supplier<Column> column = () -> random.nextInt(4) == 0
                ? Column.of(new float[count])
                : Column.generate(count, i -> random.nextGaussian());
        return solid ? Points.of(column.get(), column.get(), column.get()) : Points.of(column.get(), column.get());
    }

    private Position position() {
        Position cell = figure.at(random.nextInt(-1, 2), random.nextInt(2));
        return random.nextBoolean() ? cell : cell.at(random.nextInt(2), 0);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
