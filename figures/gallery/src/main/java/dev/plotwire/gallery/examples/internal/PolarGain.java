package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.ticks.Ticks;

/** An antenna's gain, linear beside decibels with the origin at −80 dB. */
public final class PolarGain implements Example {
    @Override
    public Figure figure() {
        var theta = Column.linspace(0, 2 * Math.PI, 3601);
        var power = theta.map(PolarGain::power);
        var decibels = power.map(p -> Math.max(-80, 10 * Math.log10(p)));

        var figure = new Figure(900, 480);
        var linear = figure.at(0, 0).add(new PolarAxis()).title.set("Relative power");
        linear.rLimits.set(0, 1).rTicks.set(Ticks.at(0.25, 0.5, 0.75, 1));
        linear.rTickAngle
                .set(Math.PI / 2)
                .add(new Lines(Points.of(theta, power)))
                .lineWidth
                .set(2);

        var log = figure.at(0, 1).add(new PolarAxis()).title.set("Gain in dB");
        log.radiusAtOrigin.set(-80).rLimits.set(-80, 0).rTicks.set(Ticks.at(-60, -40, -20, 0));
        log.rTickAngle
                .set(Math.PI / 2)
                .add(new Lines(Points.of(theta, decibels)))
                .color
                .set("#d55e00");
        return figure;
    }

    // An aperture two wavelengths wide, with a weak back lobe.
    private static double power(double theta) {
        double phase = 2 * Math.PI * Math.sin(theta) + 1e-9;
        double field = Math.sin(phase) / phase * (0.53 + 0.47 * Math.cos(theta));
        return field * field;
    }
}
