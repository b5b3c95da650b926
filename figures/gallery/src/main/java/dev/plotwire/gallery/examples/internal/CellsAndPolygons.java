package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.PI;

import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Image;
import dev.plotwire.plots.Poly;
import dev.plotwire.scales.Scale;
import java.util.List;
import java.util.stream.IntStream;

/** Heatmaps, a picture and polygons, on plain, logarithmic and polar axes. */
public final class CellsAndPolygons implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(960, 640);
        var uneven = figure.at(0, 0).add(new Axis()).title.set("Uneven cells, one missing");
        var z = Matrix.generate(4, 5, (row, column) -> row == 2 && column == 2 ? Double.NaN : row + column);
        uneven.add(new Heatmap(Column.of(0, 1, 2, 4, 7, 12), Column.of(0, 3, 5, 6, 9), z));

        var chirp = figure.at(0, 1)
                .add(new Axis())
                .title
                .set("Log frequency")
                .yScale
                .set(Scale.LOG10);
        var hertz = Column.linspace(1, 4, 60).map(e -> Math.pow(10, e));
        chirp.add(new Heatmap(
                        Column.linspace(0, 3, 80),
                        hertz,
                        (t, f) -> Math.exp(-8 * Math.pow(Math.log10(f) - 1.2 - 0.28 * t * t, 2))))
                .colormap
                .set("magma");

        var disc = figure.at(0, 2)
                .add(new PolarAxis())
                .title
                .set("Polar cells")
                .rTickLabelsVisible
                .set(false);
        var waves = Matrix.generate(8, 36, (row, column) -> Math.sin(column * PI / 6 + row / 2.0) * row);
        disc.add(new Heatmap(Column.linspace(0, 2 * PI, 37), Column.linspace(0, 8, 9), waves))
                .colormap
                .set("RdBu");

        var picture =
                figure.at(1, 0).add(new Axis()).title.set("A picture").aspect.set(Aspect.DATA);
        picture.add(new Image(Pixels.generate(600, 600, CellsAndPolygons::rings)));

        var shapes =
                figure.at(1, 1).add(new Axis()).title.set("Polygons").aspect.set(Aspect.DATA);
        var frame = Polygon.of(
                Polygon.rect(0, 4, 0, 4).outline(),
                Polygon.circle(new Point(2, 2), 1.3).outline());
        var hook = Polygon.of(Points.of(Column.of(5, 7, 7, 1, 1, 5), Column.of(0, 0, 7, 7, 5, 5)));
        shapes.add(new Poly(List.of(frame, hook)))
                .color
                .set(Colors.of("#56b4e9", "#e69f00"))
                .strokeWidth
                .set(2);

        var rose = figure.at(1, 2)
                .add(new PolarAxis())
                .title
                .set("Bent sides")
                .rTickLabelsVisible
                .set(false);
        var bars = IntStream.range(0, 6)
                .mapToObj(i -> Polygon.rect(i * PI / 3, (i + 0.9) * PI / 3, 1, 3 + i))
                .toList();
        rose.add(new Poly(bars))
                .subdivide
                .set(true)
                .color
                .set(Column.linspace(0, 1, 6))
                .alpha
                .set(0.8)
                .strokeWidth
                .set(1);
        return figure;
    }

    private static Color rings(int row, int column) {
        double wave = 0.5 + 0.5 * Math.cos((row * row + column * column) / 900.0);
        return Color.of("#08306b").mix(Color.rgb(255, 120 + row / 5, 60 + column / 4), wave);
    }
}
