package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.fields.StreamPlot;

/** Streamlines of a damped pendulum, and of a flow in space. */
public final class Streams implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(900, 480);
        var phase = figure.at(0, 0).add(new Axis()).title.set("A damped pendulum");
        phase.xLabel.set("Angle").yLabel.set("Angular velocity").autoLimitMargin.set(0);
        var flow = phase.add(new StreamPlot(
                new Range(-5, 5), new Range(-3, 3), at -> new Point(at.y(), -Math.sin(at.x()) - 0.25 * at.y())));
        figure.at(0, 1).add(new Colorbar(flow)).label.set("Speed");

        var side = new Range(-1, 1);
        var space = figure.at(0, 2).add(new Axis3()).title.set("A rising vortex");
        space.add(new StreamPlot(side, side, side, at -> new Point(-at.y(), at.x(), 0.25)))
                .colormap
                .set("plasma");
        return figure;
    }
}
