package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import dev.plotwire.widgets.Slider;
import java.util.List;
import java.util.Random;

/**
 * Two sliders over sixteen states, which Bake.of(figure).vary(frequency).vary(p) turns into a page that needs no
 * server.
 */
public final class BakeSine implements Example {
    /** What the figure depends on. */
    public record Wave(int frequency, double p) {
        double at(double x) {
            return Math.sin(frequency * x) * Math.pow(x, p);
        }
    }

    @Override
    public Figure figure() {
        var frequency = Slider.ints(1, 4).startAt(2).label.set("frequency");
        var p = Slider.of(List.of(0.0, 0.2, 0.5, 1.0)).startAt(1.0).label.set("p");
        Figure figure = of(Signal.combine(frequency.value, p.value, Wave::new));
        figure.at(1, 0).add(frequency);
        figure.at(1, 1).add(p);
        return figure;
    }

    /** Draws any wave. */
    public static Figure of(Signal<Wave> wave) {
        var figure = new Figure(900, 400);
        var fine = Column.generate(629, i -> i / 100.0);
        figure.at(0, 0)
                .add(new Axis())
                .title
                .set("line")
                .add(new Lines(wave.map(now -> Points.of(fine, fine.map(now::at)))));

        var coarse = Column.linspace(0, 2 * Math.PI, 100);
        var random = new Random(1);
        var noise = coarse.map(any -> 0.2 * random.nextGaussian());
        var noisy = wave.map(now -> Points.of(coarse, Column.generate(100, i -> now.at(coarse.get(i)) + noise.get(i))));
        figure.at(0, 1).add(new Axis()).title.set("scatter").add(new Scatter(noisy));
        return figure;
    }
}
