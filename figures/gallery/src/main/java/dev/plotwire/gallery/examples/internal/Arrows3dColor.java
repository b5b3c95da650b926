package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.plots.ArrowAlign;
import dev.plotwire.plots.Arrows;

/** The same 3D arrows, colored by their length. */
public final class Arrows3dColor implements Example {
    @Override
    public Figure figure() {
        var side = Column.of(-5, -3, -1, 1, 3, 5);
        var field = Vectors.sample(Points.grid(side, side, side), this::swirl);

        var figure = new Figure();
        var arrows = figure.at(0, 0).add(new Axis3()).add(new Arrows(field));
        arrows.color.set(field.lengths()).align.set(ArrowAlign.CENTER);
        arrows.lineWidth.set(0.1).arrowSize.set(0.3).arrowLength.set(0.4);
        figure.at(0, 1).add(new Colorbar(arrows)).label.set("Length");
        return figure;
    }

    private Point swirl(Point p) {
        return new Point(0.1 * p.y(), 0.1 * p.z(), 0.1 * p.x());
    }
}
