package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TickFinder;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Applies a tick finder to limits. */
public final class TickFinding {
    private TickFinding() {}

    /** Returns the labeled ticks within the limits, in rising order. */
    public static List<Tick> find(TickFinder finder, Interval limits) {
        double slack = 100 * 0x1p-52 * Math.max(Math.abs(limits.low()), Math.abs(limits.high()));
        if (finder instanceof TickFinder.AngularFinder) {
            double[] degrees = AngularTicks.degrees(limits.low(), limits.high());
            return zip(
                    DoubleStream.of(degrees)
                            .map(value -> value * AngularTicks.DEGREE)
                            .toArray(),
                    NumberLabels.plain(degrees).stream()
                            .map(text -> TextRun.plain(text + "°"))
                            .toList());
        }
        double[] values = DoubleStream.of(roundValues(finder, limits))
                .filter(value -> value >= limits.low() - slack && value <= limits.high() + slack)
                .toArray();
        return zip(values, NumberLabels.automatic(values));
    }

    private static double[] roundValues(TickFinder finder, Interval limits) {
        // The searches are made for everyday magnitudes, so far-off ones are brought there and back.
        int exponent = Decimals.exponentOf(limits.span());
        int places = exponent < -10 || exponent > 100 ? -exponent : 0;
        double low = Decimals.shift(limits.low(), places);
        double high = Decimals.shift(limits.high(), places);
        double[] values = finder instanceof TickFinder.LinearFinder linear
                ? LinearTicks.ticks(low, high, linear.intervals())
                : Wilkinson.ticks(low, high, (TickFinder.WilkinsonFinder) finder);
        return DoubleStream.of(values)
                .map(value -> Decimals.shift(value, -places))
                .toArray();
    }

    private static List<Tick> zip(double[] values, List<List<TextRun>> labels) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Tick(values[i], labels.get(i)))
                .toList();
    }
}
