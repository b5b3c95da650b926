package dev.plotwire.plots.bars;

import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.shapes.internal.Baselines;
import dev.plotwire.shapes.internal.Paths;
import dev.plotwire.shapes.internal.Shapes;
import dev.plotwire.statistics.internal.Groups;
import dev.plotwire.statistics.internal.Slots;
import dev.plotwire.text.TextAlign;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The bars of a plot, as they stand in their slots. */
record Bars(Intervals spans, Groups dodges, Slots slots, boolean isHorizontal) {
    static Bars of(SlottedPlot<?> plot, Surroundings axis, Intervals spans) {
        boolean isHorizontal = plot.horizontal.get();
        Groups dodges = Groups.of(plot.dodge.get());
        DoubleUnaryOperator shown = Baselines.on(axis.scale(!isHorizontal), spans.high());
        return new Bars(
                new Intervals(
                        spans.at(),
                        spans.low().map(shown),
                        spans.high().withValues(spans.high().map(shown))),
                dodges,
                Slots.of(
                        spans.at(),
                        axis.scale(isHorizontal),
                        plot.width.get().orElse(Double.NaN),
                        plot.gap.get(),
                        dodges.count(),
                        plot.dodgeGap.get()),
                isHorizontal);
    }

    double at(int bar, double across) {
        return slots.at(spans.at().get(bar), dodges.of(bar), across);
    }

    Shapes shapes() {
        var shapes = new Shapes.Builder(spans.at(), spans.high(), isHorizontal);
        for (int bar = 0; bar < spans.size(); bar++)
            shapes.rect(
                    bar,
                    at(bar, -1),
                    at(bar, 1),
                    spans.low().get(bar),
                    spans.high().get(bar));
        return shapes.build();
    }

    /**
     * Returns a point on the middle line of each bar: at a share of the way to its end, and a share of all bars' range
     * farther.
     */
    Points along(double share, double farther) {
        Extremes range = spans.low().append(spans.high()).extremes();
        double room = farther * (range.max() - range.min());
        var points = new Paths.Builder(spans.at(), spans.high(), isHorizontal);
        for (int bar = 0; bar < spans.size(); bar++)
            points.add(
                    bar,
                    at(bar, 0),
                    (1 - share) * spans.low().get(bar) + share * spans.high().get(bar) + (falls(bar) ? -room : room));
        return points.build().points();
    }

    /** Returns for each bar the alignment that puts a text beyond its end. */
    List<TextAlign> beyondEnds() {
        return IntStream.range(0, spans.size())
                .mapToObj(bar -> falls(bar)
                        ? (isHorizontal ? TextAlign.RIGHT : TextAlign.TOP)
                        : (isHorizontal ? TextAlign.LEFT : TextAlign.BOTTOM))
                .toList();
    }

    boolean falls(int bar) {
        return spans.high().get(bar) < spans.low().get(bar);
    }
}
