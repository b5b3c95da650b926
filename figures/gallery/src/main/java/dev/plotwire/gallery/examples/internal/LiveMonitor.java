package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.Lines;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.Subscription;
import dev.plotwire.widgets.Toggle;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A background thread appends to three series, which keep their last 30 seconds. */
public final class LiveMonitor implements Example {
    private static final int KEPT = 600;

    private final Random random = new Random(2);
    private final List<Lines> series =
            Stream.generate(() -> new Lines(Points.NONE)).limit(3).toList();
    private final Toggle running = new Toggle("Running").startAt(true);
    private Instant now = Instant.parse("2030-01-01T12:00:00Z");

    @Override
    public Figure figure() {
        var figure = new Figure().title.set("Service monitor");
        var latency = figure.at(0, 0)
                .add(new Axis())
                .title
                .set("Service monitor")
                .yLabel
                .set("Latency (ms)");
        var load = figure.at(1, 0)
                .add(new Axis())
                .yLabel
                .set("Requests per second")
                .linkX(latency);
        latency.xTickLabelsVisible.set(false).yLimits.set(0, Range.AUTO);
        latency.add(series.get(0)).label.set("Median");
        latency.add(series.get(1)).label.set("99th percentile");
        latency.add(new Legend())
                .orientation
                .set(Orientation.HORIZONTAL)
                .verticalAlign
                .set(0);
        load.add(series.get(2)).color.set("#009e73");
        figure.at(2, 0).add(running).horizontalAlign.set(0);

        series.forEach(line -> line.points.keepLast(KEPT));
        for (int i = 0; i < KEPT; i++) measure();
        return figure;
    }

    @Override
    public Subscription start() {
        var clock = Executors.newSingleThreadScheduledExecutor();
        var ticking = clock.scheduleAtFixedRate(this::measure, 0, 50, TimeUnit.MILLISECONDS);
        return () -> {
            ticking.cancel(false);
            clock.shutdown();
        };
    }

    private void measure() {
        if (!running.value.get()) return;
        now = now.plus(50, ChronoUnit.MILLIS);
        Column time = Column.times(List.of(now));
        double requests = 900 + 250 * Math.sin(time.get(0) / 3) + 25 * random.nextGaussian();
        double median = 10 + requests / 80 + 0.5 * random.nextGaussian();
        double[] values = {median, median * (1.8 + 0.15 * random.nextExponential()), requests};
        Signal.batch(() -> {
            for (int i = 0; i < values.length; i++) series.get(i).points.append(Points.of(time, Column.of(values[i])));
        });
    }
}
