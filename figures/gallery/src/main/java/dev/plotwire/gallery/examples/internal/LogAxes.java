package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Legend;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.layout.Span;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.scales.Scale;
import dev.plotwire.ticks.Ticks;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Log and symlog axes, categories, and a logarithmic colorbar. */
public final class LogAxes implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var log = figure.at(0, 0)
                .add(new Axis())
                .title
                .set("Low-pass filters")
                .xLabel
                .set("Frequency (Hz)")
                .yLabel
                .set("Gain");
        log.xScale
                .set(Scale.LOG10)
                .yScale
                .set(Scale.LOG10)
                .xLimits
                .set(1, 1e4)
                .yLimits
                .set(1e-4, 3);
        log.xMinorTicksVisible
                .set(true)
                .xMinorGridVisible
                .set(true)
                .yMinorTicksVisible
                .set(true);
        var f = Column.linspace(0, 4, 200).map(e -> Math.pow(10, e));
        for (int order : List.of(1, 2, 4)) {
            log.add(new Lines(Points.of(f, f.map(hz -> 1 / Math.hypot(1, Math.pow(hz / 50, order))))))
                    .label
                    .set("Order " + order);
        }
        log.add(new Legend()).horizontalAlign.set(0).verticalAlign.set(0);

        var symlog = figure.at(0, 1)
                .add(new Axis())
                .title
                .set("Growing oscillation")
                .xLabel
                .set("Phase");
        symlog.yScale.set(Scale.symlog10(1)).xTicks.set(Ticks.multiples(5, Math.PI, "π"));
        var phase = Column.linspace(0, 8 * Math.PI, 2000);
        symlog.add(new Lines(Points.of(phase, phase.map(p -> Math.exp(p / 2.5) * Math.sin(p)))));

        var random = new Random(5);
        var names = List.of("parse", "plan", "read", "join", "sort", "write");
        var step = Column.categories(
                IntStream.range(0, 150).mapToObj(i -> names.get(i % 6)).toList());
        var millis = Column.generate(150, i -> Math.exp(1 + 2 * Math.sin(i % 6 * 0.6) + random.nextGaussian()));
        var bottom = figure.at(Span.of(1), Span.of(0, 1));
        var steps = bottom.at(0, 0)
                .add(new Axis())
                .xScale
                .set(Scale.LOG10)
                .yReversed
                .set(true)
                .xLabel
                .set("Duration (ms)");
        var dots = steps.add(new Scatter(Points.of(millis, step))).markerSize.set(12);
        dots.color
                .set(millis.map(ms -> 40 * ms * (0.5 + random.nextDouble())))
                .colorScale
                .set(Scale.LOG10);
        dots.colorRange.set(10, 1e4).highClip.set("red");
        bottom.at(0, 1)
                .add(new Colorbar(dots))
                .label
                .set("Rows")
                .minorTicksVisible
                .set(true);
        return figure;
    }
}
