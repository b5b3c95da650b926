package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.colors.Colormap;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.plots.ArrowAlign;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Marker;

/** The wind around a low and a high, over a heatmap of the pressure. */
public final class WindField implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(900, 540);
        var axis = figure.at(0, 0).add(new Axis()).title.set("Pressure and wind");
        axis.xLabel.set("East (km)").yLabel.set("North (km)").aspect.set(Aspect.DATA);

        var x = Column.linspace(0, 3000, 151);
        var y = Column.linspace(0, 1800, 91);
        var map = axis.add(new Heatmap(x, y, WindField::pressure)).interpolate.set(true);
        map.colormap.set(Colormap.of("RdBu").reversed()).colorRange.set(978, 1048);
        figure.at(0, 1).add(new Colorbar(map)).label.set("Pressure (hPa)");

        var stations = Points.grid(Column.linspace(75, 2925, 26), Column.linspace(75, 1725, 16));
        var arrows = axis.add(new Arrows(Vectors.sample(stations, WindField::wind)));
        arrows.align.set(ArrowAlign.CENTER).lengthScale.set(2400).lineWidth.set(1.4);
        arrows.headMarker
                .set(Marker.DART)
                .arrowSize
                .set(11)
                .minShaftLength
                .set(6)
                .color
                .set("black");
        return figure;
    }

    private static double pressure(double x, double y) {
        return 1013 - 27 * bump(x - 950, y - 1050, 560) + 24 * bump(x - 2150, y - 700, 620);
    }

    private static double bump(double dx, double dy, double radius) {
        return Math.exp(-(dx * dx + dy * dy) / (radius * radius));
    }

    /** It blows along the lines of equal pressure, with the low on its left. */
    private static Point wind(Point p) {
        double here = pressure(p.x(), p.y());
        return new Point(here - pressure(p.x(), p.y() + 1), pressure(p.x() + 1, p.y()) - here);
    }
}
