package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.layout.Size;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Lines;
import dev.plotwire.ticks.Ticks;

/** A knot and its tangents in a bare 3D view with a free camera. */
public final class FreeScene implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var scene = figure.at(0, 0).add(new Scene3()).eyePosition.set(3, -9, 9);

        var t = Column.linspace(0, 2 * Math.PI, 600);
        var line = scene.add(new Lines(knot(t)))
                .color
                .set(t)
                .colormap
                .set("sinebow")
                .lineWidth
                .set(9);
        figure.at(1, 0)
                .add(new Colorbar(line))
                .orientation
                .set(Orientation.HORIZONTAL)
                .flipAxis
                .set(false)
                .ticks
                .set(Ticks.degrees())
                .width
                .set(Size.relative(0.6));

        var some = Column.linspace(0, 2 * Math.PI, 25);
        var tangents = Points.of(
                some.map(a -> Math.cos(a) + 4 * Math.cos(2 * a)),
                some.map(a -> -Math.sin(a) + 4 * Math.sin(2 * a)),
                some.map(a -> -3 * Math.cos(3 * a)));
        scene.add(new Arrows(Vectors.of(knot(some), tangents)))
                .normalize
                .set(true)
                .lengthScale
                .set(0.7)
                .color
                .set("silver");
        return figure;
    }

    private static Points knot(Column t) {
        return Points.of(
                t.map(a -> Math.sin(a) + 2 * Math.sin(2 * a)),
                t.map(a -> Math.cos(a) - 2 * Math.cos(2 * a)),
                t.map(a -> -Math.sin(3 * a)));
    }
}
