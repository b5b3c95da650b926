package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.plots.Arrows;

/** A field of vortices as flat arrows, colored by their strength. */
public final class ArrowsField implements Example {
    @Override
    public Figure figure() {
        var x = Column.linspace(0, 2 * PI, 20);
        var y = Column.linspace(0, 3 * PI, 20);
        var u = Matrix.sample(x, y, (a, b) -> sin(a) * cos(b));
        var v = Matrix.sample(x, y, (a, b) -> -cos(a) * sin(b));
        var field = Vectors.grid(x, y, u, v);

        var figure = new Figure(800, 800);
        var axis = figure.at(0, 0).add(new Axis()).backgroundColor.set("black");
        var arrows = axis.add(new Arrows(field)).color.set(field.lengths());
        arrows.arrowSize.set(10).lengthScale.set(0.3);
        return figure;
    }
}
