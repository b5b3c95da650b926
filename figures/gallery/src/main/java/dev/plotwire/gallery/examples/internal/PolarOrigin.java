package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.ticks.Ticks;
import java.util.List;

/** One square, and how a shifted radiusAtOrigin distorts it. */
public final class PolarOrigin implements Example {
    @Override
    public Figure figure() {
        var theta = Column.linspace(0, 2 * Math.PI, 721);
        var r = theta.map(t -> 1 / Math.max(Math.abs(Math.cos(t)), Math.abs(Math.sin(t))));

        var figure = new Figure(1000, 350);
        var origins = List.of("-2", "0", "0.5");
        for (int i = 0; i < origins.size(); i++) {
            var axis = figure.at(0, i).add(new PolarAxis());
            axis.title.set("radiusAtOrigin = " + origins.get(i).replace('-', '−'));
            double origin = Double.parseDouble(origins.get(i));
            axis.radiusAtOrigin.set(origin).rLimits.set(origin, 2).rTicks.set(Ticks.at(origin, 2));
            axis.add(new Lines(Points.of(theta, r))).lineWidth.set(2.5);
        }
        return figure;
    }
}
