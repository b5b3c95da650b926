package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.signals.State;
import dev.plotwire.signals.Subscription;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** A background thread moves a wave packet thirty times a second. */
public final class LiveSignal implements Example {
    private final State<Double> time = State.of(0.0);

    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis()).title.set("Wave packet");
        axis.xLabel.set("Position").yLabel.set("Amplitude").yLimits.set(-1.1, 1.1);

        var x = Column.linspace(-10, 10, 800);
        var wave = time.map(t -> x.map(at -> packet(at, t)));
        var line = axis.add(new Lines(wave.map(y -> Points.of(x, y))));
        line.color.bind(wave.map(ColorValues::of)).colorRange.set(-1, 1.3);
        line.colormap.set("plasma").lineWidth.set(3);
        return figure;
    }

    @Override
    public Subscription start() {
        var clock = Executors.newSingleThreadScheduledExecutor();
        Runnable tick = () -> time.update(t -> t + 0.033);
        var ticking = clock.scheduleAtFixedRate(tick, 0, 33, TimeUnit.MILLISECONDS);
        return () -> {
            ticking.cancel(false);
            clock.shutdown();
        };
    }

    private static double packet(double x, double t) {
        double fromCenter = x - 5 * Math.sin(t / 2);
        return Math.exp(-fromCenter * fromCenter / 8) * Math.cos(4 * x - 6 * t);
    }
}
