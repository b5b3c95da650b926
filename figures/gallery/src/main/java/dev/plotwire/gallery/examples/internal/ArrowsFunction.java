package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.plots.Arrows;

/** The same vortices, given as a function of the point. */
public final class ArrowsFunction implements Example {
    @Override
    public Figure figure() {
        double[] x = Column.linspace(0, 2 * PI, 20).toArray();
        double[] y = Column.linspace(0, 3 * PI, 20).toArray();

        var figure = new Figure(800, 800);
        var axis = figure.at(0, 0).add(new Axis()).backgroundColor.set("black");
        var arrows = axis.add(new Arrows(x, y, this::flow));
        arrows.color.set(arrows.vectors.get().lengths());
        arrows.arrowSize.set(10).lengthScale.set(0.3);
        return figure;
    }

    private Point flow(Point p) {
        return new Point(sin(p.x()) * cos(p.y()), -cos(p.x()) * sin(p.y()));
    }
}
