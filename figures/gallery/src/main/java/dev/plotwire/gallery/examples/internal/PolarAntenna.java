package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.layout.Size;
import dev.plotwire.plots.Lines;
import dev.plotwire.ticks.Ticks;
import dev.plotwire.widgets.Slider;

/** The gain of an antenna array, with a slider for its number of elements. */
public final class PolarAntenna implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var polar = figure.at(0, 0).add(new PolarAxis());
        polar.title.set("Array gain in dB").rLimits.set(-40, 0);
        polar.rTicks.set(Ticks.at(-30, -20, -10, 0)).rTickAngle.set(Math.PI / 2);

        var elements = figure.at(1, 0).add(Slider.ints(2, 16).startAt(6));
        elements.label.set("Elements").width.set(Size.relative(0.6));

        var theta = Column.linspace(0, 2 * Math.PI, 2881);
        var pattern = elements.value.map(n -> Points.of(theta, theta.map(t -> gain(t, n))));
        polar.add(new Lines(pattern)).color.set("tomato").lineWidth.set(2);
        return figure;
    }

    // Elements half a wavelength apart, in front of a reflector.
    private static double gain(double theta, int n) {
        double phase = Math.PI / 2 * Math.sin(theta) + 1e-9;
        double array = Math.sin(n * phase) / (n * Math.sin(phase));
        double reflector = 0.6 + 0.37 * Math.cos(theta);
        return Math.max(-40, 20 * Math.log10(Math.abs(array * reflector)));
    }
}
