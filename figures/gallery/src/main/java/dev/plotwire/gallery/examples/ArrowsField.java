package dev.plotwire.gallery.examples;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.plots.Arrows;

/** A field of vortices as flat arrows, colored by their strength. */
public final class ArrowsField implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(800, 800);
        var axis = figure.at(0, 0).add(new Axis()).backgroundColor.set("black");

        var x = Column.linspace(0, 2 * PI, 20);
        var y = Column.linspace(0, 3 * PI, 20);
        var field = Vectors.sample(Points.grid(x, y), this::flow);

        var arrows = axis.add(new Arrows(field)).color.set(field.lengths());
        arrows.arrowSize.set(10).lengthScale.set(0.3);
        return figure;
    }

    private Point flow(Point p) {
        return new Point(sin(p.x()) * cos(p.y()), -cos(p.x()) * sin(p.y()));
    }
}
