package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Time series that pan and zoom together, with legends and a second y axis. */
public final class LinkedSeries implements Example {
    @Override
    public Figure figure() {
        var start = LocalDateTime.of(2024, 12, 28, 0, 0);
        var time = Column.times(IntStream.range(0, 8 * 48)
                .mapToObj(i -> start.plusMinutes(30L * i))
                .toList());
        var random = new Random(2);

        var figure = new Figure();
        var top = figure.at(0, 0)
                .add(new Axis())
                .title
                .set("Weather stations")
                .yLabel
                .set("Temperature (°C)");
        top.xTickLabelsVisible.set(false);
        var stations = List.of("Coast", "Valley", "Summit");
        for (int s = 0; s < stations.size(); s++) {
            top.add(new Lines(Points.of(time, daily(6 - 5 * s, 1.5 + s, random))))
                    .label
                    .set(stations.get(s));
        }
        figure.at(0, 1).add(new Legend(top)).title.set("Station");

        var bottom = figure.at(1, 0)
                .add(new Axis())
                .linkX(top)
                .yLabel
                .set("Wind (m/s)")
                .yLimits
                .set(0, 20);
        bottom.add(new Lines(Points.of(time, daily(6, -2.5, random)))).label.set("Wind");
        var right = bottom.addRightAxis().yLabel.set("Pressure (hPa)").yLimits.set(980, 1040);
        var pressure = Column.generate(time.size(), i -> 1010 + 12 * Math.sin(i / 70.0));
        right.add(new Lines(Points.of(time, pressure))).lineWidth.set(2.5).label.set("Pressure");
        bottom.add(new Legend()).orientation.set(Orientation.HORIZONTAL);
        return figure;
    }

    private static Column daily(double mean, double swing, Random random) {
        return Column.generate(
                8 * 48,
                i -> mean - swing * Math.cos(i * Math.PI / 24) + Math.sin(i / 45.0) + 0.3 * random.nextGaussian());
    }
}
