package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Gesture;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import java.util.SplittableRandom;

/**
 * Five million samples, of which each view gets only those that shape it. Zoom in on the spike, down to single samples.
 */
public final class LongSignal implements Example {
    private static final int SAMPLES = 5_000_000;
    private static final double PER_SECOND = 10_000;

    @Override
    public Figure figure() {
        var random = new SplittableRandom(1);
        double[] seconds = new double[SAMPLES];
        float[] volts = new float[SAMPLES];
        double drift = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double t = i / PER_SECOND;
            double sinceKnock = t % 70;
            drift += 0.002 * (random.nextDouble() - 0.5);
            seconds[i] = t;
            volts[i] =
                    (float) (drift + Math.exp(-sinceKnock / 9) * Math.sin(300 * t) + 0.2 * (random.nextDouble() - 0.5));
        }
        volts[3_210_000] += 2.5f;

        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis()).title.set("Vibration, 10,000 samples a second");
        axis.xLabel.set("Time (s)").yLabel.set("Sensor (V)").zoomGesture.set(Gesture.X_ONLY);
        axis.add(new Lines(Points.of(Column.wrap(seconds), Column.wrap(volts))))
                .lineWidth
                .set(1);
        return figure;
    }
}
