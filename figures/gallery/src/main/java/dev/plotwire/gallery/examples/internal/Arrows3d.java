package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis3;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.plots.ArrowAlign;
import dev.plotwire.plots.Arrows;

/** Lit 3D arrows, each centered on a point of a grid. */
public final class Arrows3d implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis3());

        var side = Column.of(-5, -3, -1, 1, 3, 5);
        var field = Vectors.sample(Points.grid(side, side, side), this::swirl);

        var arrows = axis.add(new Arrows(field)).align.set(ArrowAlign.CENTER);
        arrows.lineColor.set("gray").lineWidth.set(0.1);
        arrows.arrowSize.set(0.3).arrowLength.set(0.4);
        return figure;
    }

    private Point swirl(Point p) {
        return new Point(0.1 * p.y(), 0.1 * p.z(), 0.1 * p.x());
    }
}
