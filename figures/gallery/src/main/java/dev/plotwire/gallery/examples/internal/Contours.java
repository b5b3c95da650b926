package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.fields.Contour;
import dev.plotwire.plots.fields.Contour3d;
import dev.plotwire.plots.fields.Contourf;
import dev.plotwire.plots.fields.TriContourf;
import java.util.Random;

/** One field as labelled lines, filled bands, raised lines, and bands between scattered points. */
public final class Contours implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var side = Column.linspace(-3, 3, 90);

        var lines = figure.at(0, 0).add(new Axis()).title.set("Contour");
        lines.add(new Contour(side, side, Contours::height)).labelsVisible.set(true);

        var filled = figure.at(0, 1).add(new Axis()).title.set("Contourf");
        figure.at(0, 2).add(new Colorbar(filled.add(new Contourf(side, side, Contours::height))));

        var raised = figure.at(1, 0).add(new Axis3()).title.set("Contour3d");
        raised.add(new Contour3d(side, side, Contours::height)).levelCount.set(30);

        var random = new Random(2);
        var probes = Points.generate(150, 3, i -> {
            double x = random.nextDouble(-3, 3);
            double y = random.nextDouble(-3, 3);
            return new Point(x, y, height(x, y));
        });
        var scattered = figure.at(1, 1).add(new Axis()).title.set("TriContourf");
        figure.at(1, 2)
                .add(new Colorbar(
                        scattered.add(new TriContourf(probes)).colormap.set("magma")));
        scattered
                .add(new Scatter(Points.of(probes.x(), probes.y())))
                .color
                .set("white")
                .markerSize
                .set(4);
        return figure;
    }

    private static double height(double x, double y) {
        return 9 * Math.exp(-(Math.pow(x - 1, 2) + Math.pow(y - 0.8, 2)) / 2)
                - 6 * Math.exp(-(Math.pow(x + 1.2, 2) + Math.pow(y + 1, 2)) / 1.5)
                + 0.4 * x;
    }
}
