package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.notes.ABLines;
import dev.plotwire.plots.notes.Annotation;
import dev.plotwire.plots.notes.Bracket;
import dev.plotwire.plots.notes.HLines;
import dev.plotwire.plots.notes.HSpan;
import dev.plotwire.plots.notes.TextLabel;
import dev.plotwire.plots.notes.VLines;
import dev.plotwire.plots.notes.VSpan;

/** Guides and notes that explain a step response. */
public final class Notes implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(800, 560);
        var axis = figure.at(0, 0)
                .add(new Axis())
                .title
                .set("Step response")
                .xLabel
                .set("Time in s")
                .yLabel
                .set("Output");
        axis.yLimits.set(-0.05, 1.7);

        axis.add(new HSpan(0.95, 1.05)).label.set("Within 5%");
        axis.add(new VSpan(0, 1)).color.set("gray").label.set("Dead time");
        axis.add(new HLines(1)).lineStyle.set(LineStyle.DASH).label.set("Target");
        axis.add(new VLines(6.1))
                .color
                .set("#d55e00")
                .lineStyle
                .set(LineStyle.DOT)
                .label
                .set("Settled");
        axis.add(new ABLines(-1.6, 1.44)).color.set("#009e73").label.set("Steepest tangent");

        var t = Column.linspace(0, 10, 400);
        var y = t.map(at -> at < 1
                ? 0
                : 1 - Math.exp(-0.55 * (at - 1)) * (Math.cos(2 * (at - 1)) + 0.275 * Math.sin(2 * (at - 1))));
        axis.add(new Lines(Points.of(t, y))).lineWidth.set(2.5);

        axis.add(new Annotation(4.14, 0.82, "Undershoot"))
                .xOffset
                .set(30)
                .yOffset
                .set(-50);
        axis.add(new Bracket(2.57, 1.48, 5.71, 1.48, "One period"));
        axis.add(new Bracket(1.55, 1, 1.55, 1.42, "Overshoot")).curly.set(false);
        axis.add(new TextLabel(4.4, 0.25, "ζ = 0.27\nω = 2.07 rad/s"));

        axis.add(new Legend());
        return figure;
    }
}
