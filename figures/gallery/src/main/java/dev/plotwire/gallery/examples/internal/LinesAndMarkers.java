package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.text.RichText;
import java.util.Random;

/** Noisy samples of a damped wave, with the model and its envelope. */
public final class LinesAndMarkers implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis());
        axis.title.set("Damped oscillation");
        axis.xLabel.set("Time (s)").yLabel.set("Displacement (mm)");

        var t = Column.linspace(0, 10, 600);
        var envelope = t.map(s -> Math.exp(-s / 4));
        axis.add(new Lines(Points.of(t, envelope))).color.set("darkgray");
        axis.add(new Lines(Points.of(t, envelope.map(y -> -y)))).color.set("darkgray");
        axis.add(new Lines(Points.of(t, t.map(this::model)))).lineWidth.set(2);

        var noise = new Random(1);
        var times = Column.linspace(0, 10, 80);
        var samples = times.map(s -> model(s) + 0.04 * noise.nextGaussian());
        axis.add(new Scatter(Points.of(times, samples))).color.set("#d55e00");

        var decay = RichText.of("e", RichText.superscript("−t/4"));
        axis.add(new Text(3, Math.exp(-0.75), decay)).fontSize.set(16);
        return figure;
    }

    private double model(double time) {
        return Math.exp(-time / 4) * Math.cos(3 * time);
    }
}
