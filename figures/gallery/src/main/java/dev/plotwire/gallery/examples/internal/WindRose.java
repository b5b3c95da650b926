package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.PolarDirection;
import dev.plotwire.colors.Colormap;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.ticks.Ticks;
import java.util.List;

/** Stacked bars on a polar axis make a wind rose. */
public final class WindRose implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var compass = figure.at(0, 0).add(new PolarAxis()).title.set("Hours of wind, in %");
        compass.direction.set(PolarDirection.CLOCKWISE).theta0.set(-Math.PI / 2);
        var eighths = Column.generate(8, i -> i * Math.PI / 4).toArray();
        compass.thetaTicks.set(Ticks.labeled(eighths, "N", "NE", "E", "SE", "S", "SW", "W", "NW"));

        var from = Column.generate(64, i -> i % 16 * Math.PI / 8);
        var speed = Column.categories(List.of("0 to 3", "3 to 6", "6 to 9", "over 9"))
                .pick(64, i -> i / 16);
        var share = Column.generate(64, i -> {
            double strength = speed.get(i);
            return Math.exp((0.3 + 0.5 * strength) * (Math.cos(from.get(i) - 4.2) - 1)) * (3.4 - 0.5 * strength);
        });
        compass.add(new BarPlot(Points.of(from, share)))
                .stack
                .set(speed)
                .gap
                .set(0.1)
                .colormap
                .set(Colormap.of("viridis").reversed());
        figure.at(0, 1).add(new Legend(compass)).title.set("Speed in m/s");
        return figure;
    }
}
