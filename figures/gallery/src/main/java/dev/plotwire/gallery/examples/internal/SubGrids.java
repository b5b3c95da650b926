package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Label;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.layout.Size;
import dev.plotwire.layout.Span;
import dev.plotwire.plots.Lines;
import dev.plotwire.ticks.Ticks;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Four titled sub-grids whose first columns take two thirds, set through positions. */
public final class SubGrids implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var random = new Random(3);
        for (int i = 0; i < 4; i++) {
            var panel = figure.at(i / 2, i % 2);
            panel.at(Span.of(-1), Span.of(0, 1))
                    .add(new Label("Sensor " + (i + 1)))
                    .bold
                    .set(true);

            double period = 1.0 + i;
            var time = Column.linspace(0, 20, 300);
            var signal = time.map(t -> Math.sin(t / period) + 0.15 * random.nextGaussian());
            var series =
                    panel.at(0, 0).add(new Axis()).xLabel.set("Time (s)").yLabel.set("Voltage (V)");
            series.xTicks.set(Ticks.at(0, 5, 10, 15)).add(new Lines(Points.of(time, signal)));

            var sorted = Column.of(DoubleStream.of(signal.toArray()).sorted().toArray());
            var ranks = panel.at(0, 1).add(new Axis()).xLabel.set("Quantile").linkY(series);
            ranks.yTicksVisible.set(false).yTickLabelsVisible.set(false).xTicks.set(Ticks.at(0, 0.5, 1));
            ranks.add(new Lines(Points.of(Column.linspace(0, 1, 300), sorted)))
                    .color
                    .set("#d55e00");

            panel.colSize(0, Size.relative(2.0 / 3)).colGap(0).rowGap(4);
        }
        return figure;
    }
}
