package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Points;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Works out where bars start and end. */
public final class Stacks {
    private record Pile(double place, int slot, boolean isNegative) {}

    private Stacks() {}

    public static Intervals plain(Points bars, double baseline) {
        return new Intervals(bars.x(), Column.generate(bars.size(), i -> baseline), bars.y());
    }

    /**
     * Piles up the bars of each place and slot in the order of their layers: positive ones upward, negative ones
     * downward.
     */
    public static Intervals stacked(Points bars, Groups layers, Groups slots, double baseline) {
        double[] low = new double[bars.size()];
        double[] high = new double[bars.size()];
        Map<Pile, Double> tops = new HashMap<>();
        IntStream.range(0, bars.size())
                .boxed()
                .sorted(Comparator.comparingInt(layers::of))
                .forEachOrdered(bar -> {
                    double height = layers.of(bar) < 0 ? Double.NaN : bars.y().get(bar);
                    var pile = new Pile(bars.x().get(bar) + 0.0, slots.of(bar), height < 0);
                    low[bar] = tops.getOrDefault(pile, baseline);
                    high[bar] = low[bar] + height;
                    if (Double.isFinite(height)) tops.put(pile, high[bar]);
                });
        return new Intervals(bars.x(), Column.of(low), Column.of(high));
    }

    /** Counts the bars that overlap another one at their place and in their slot. */
    public static int overlaps(Intervals bars, Groups slots) {
        Column at = bars.at();
        if (IntStream.range(1, bars.size()).allMatch(bar -> at.get(bar) > at.get(bar - 1))) return 0;
        IntToDoubleFunction bottom =
                bar -> Math.min(bars.low().get(bar), bars.high().get(bar));
        Map<Pile, Double> tops = new HashMap<>();
        int count = 0;
        for (int bar : IntStream.range(0, bars.size())
                .boxed()
                .sorted(Comparator.comparingDouble(bottom::applyAsDouble))
                .toList()) {
            double from = bottom.applyAsDouble(bar);
            double to = Math.max(bars.low().get(bar), bars.high().get(bar));
            if (!(from < to && Double.isFinite(at.get(bar) + to - from)) || slots.of(bar) < 0) continue;
            var pile = new Pile(at.get(bar) + 0.0, slots.of(bar), false);
            if (from < tops.getOrDefault(pile, from)) count++;
            tops.merge(pile, to, Math::max);
        }
        return count;
    }

    /** Starts each bar where the one before it ended. A gap changes nothing. */
    public static Intervals running(Points changes, double baseline) {
        double[] totals = new double[changes.size() + 1];
        totals[0] = baseline;
        for (int i = 0; i < changes.size(); i++)
            totals[i + 1] = totals[i]
                    + (Double.isFinite(changes.y().get(i)) ? changes.y().get(i) : 0);
        return new Intervals(
                changes.x(),
                Column.generate(changes.size(), i -> totals[i]),
                Column.generate(changes.size(), i -> totals[i] + changes.y().get(i)));
    }

    /** Returns the shares of the whole at which each value starts, and a last of 1. Gaps count as 0. */
    public static double[] shares(Column values) {
        double[] ends = new double[values.size() + 1];
        // A power of two scales exactly, and keeps the sum finite.
        int shift = -Math.getExponent(values.extremes().max());
        for (int i = 0; i < values.size(); i++)
            ends[i + 1] = ends[i] + (Double.isFinite(values.get(i)) ? Math.scalb(values.get(i), shift) : 0);
        double total = ends[values.size()];
        return DoubleStream.of(ends).map(end -> total > 0 ? end / total : 0).toArray();
    }
}
