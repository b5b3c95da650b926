package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.distributions.BoxPlot;
import dev.plotwire.plots.distributions.Density;
import dev.plotwire.plots.distributions.Ecdf;
import dev.plotwire.plots.distributions.Hexbin;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.distributions.Normalization;
import dev.plotwire.plots.distributions.QQPlot;
import dev.plotwire.plots.distributions.Violin;
import java.util.List;
import java.util.Random;

/** Six views of samples: histogram and density, ECDF, boxes, violins, quantiles and hexagons. */
public final class Distributions implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var random = new Random(4);
        var group = Column.categories(List.of("A", "B", "C")).pick(900, i -> i % 3);
        var half = Column.categories(List.of("Before", "After")).pick(900, i -> i % 2);
        var values = Column.generate(900, i -> (i % 3 == 2 ? 4 : i % 3) + 0.5 * (i % 2) + 0.8 * random.nextGaussian());

        var counts = axis(figure, 0, "Hist, Density");
        counts.add(new Hist(values))
                .normalization
                .set(Normalization.PDF)
                .fillAlpha
                .set(0.5);
        counts.add(new Density(values)).color.set("#d55e00").fillAlpha.set(0);

        axis(figure, 1, "Ecdf").add(new Ecdf(values));
        axis(figure, 2, "QQPlot").add(new QQPlot(values)).markerSize.set(5);
        axis(figure, 3, "BoxPlot")
                .add(new BoxPlot(Points.of(group, values)))
                .dodge
                .set(half);
        axis(figure, 4, "Violin").add(new Violin(Points.of(group, values)));

        var x = Column.generate(30_000, i -> random.nextGaussian());
        var cloud = Points.of(x, x.map(at -> 0.6 * at + random.nextGaussian()));
        var cells = axis(figure, 5, "Hexbin")
                .add(new Hexbin(cloud))
                .bins
                .set(18)
                .yBins
                .set(13);
        figure.at(1, 3).add(new Colorbar(cells));
        return figure;
    }

    private static Axis axis(Figure figure, int index, String title) {
        return figure.at(index / 3, index % 3).add(new Axis()).title.set(title);
    }
}
