package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis3;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.signals.Signal;
import dev.plotwire.widgets.IntervalSlider;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.SliderGrid;

/** The Lorenz attractor, worked out anew as its sliders move. */
public final class Lorenz implements Example {
    private static final int STEPS = 8000;
    private static final double DT = 0.004;

    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis = figure.at(0, 0)
                .add(new Axis3())
                .title
                .set("Lorenz attractor")
                .azimuth
                .set(-0.9);
        var sliders = figure.at(1, 0).add(new SliderGrid());
        var sigma = sliders.add("σ", Slider.range(1, 20, 0.1).startAt(10.0));
        var rho = sliders.add("ρ", Slider.range(1, 60, 0.1).startAt(28.0));
        var beta = sliders.add("β", Slider.range(0.5, 4, 0.01).startAt(2.67));
        var steps = sliders.add("Steps", IntervalSlider.ints(0, STEPS).startAt(200, STEPS));

        Signal<Points> path = Signal.computed(() -> solve(sigma.value.get(), rho.value.get(), beta.value.get()));
        var shown = Signal.combine(
                path, steps.value, (all, ends) -> all.pick(ends.high() - ends.low(), i -> ends.low() + i));
        var line = axis.add(new Lines(shown)).colormap.set("plasma").lineWidth.set(1);
        line.color.bind(shown.map(points -> ColorValues.of(points.z())));
        return figure;
    }

    private static Points solve(double sigma, double rho, double beta) {
        double[][] path = new double[STEPS][];
        path[0] = new double[] {1, 1, 20};
        for (int i = 1; i < STEPS; i++) {
            double x = path[i - 1][0];
            double y = path[i - 1][1];
            double z = path[i - 1][2];
            path[i] =
                    new double[] {x + DT * sigma * (y - x), y + DT * (x * (rho - z) - y), z + DT * (x * y - beta * z)};
        }
        return Points.of(path);
    }
}
