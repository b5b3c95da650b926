package dev.plotwire.plots.bars;

import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.Groups;
import dev.plotwire.internal.algorithms.statistics.Slots;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.scales.Scale;
import dev.plotwire.text.TextAlign;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The bars of a plot, as they stand in their slots. */
record Bars(Intervals spans, Groups dodges, Slots slots, boolean isHorizontal, Scale valueScale) {
    static Bars of(SlottedPlot<?> plot, Surroundings axis, Intervals spans) {
        boolean isHorizontal = plot.horizontal.get();
        Groups dodges = Groups.of(plot.dodge.get());
        double width = plot.width.get().orElse(Double.NaN);
        Slots slots = Slots.of(
                spans.at(), axis.scale(isHorizontal), width, plot.gap.get(), dodges.count(), plot.dodgeGap.get());
        return new Bars(spans, dodges, slots, isHorizontal, axis.scale(!isHorizontal));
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

    /** Returns a point on the middle line of each bar, at a share of the way to its end. */
    Points along(double share) {
        DoubleUnaryOperator shown = aboveEdge();
        var points = new Paths.Builder(spans.at(), spans.high(), isHorizontal);
        for (int bar = 0; bar < spans.size(); bar++) {
            double low = shown.applyAsDouble(spans.low().get(bar));
            double high = shown.applyAsDouble(spans.high().get(bar));
            double between = (1 - share) * valueScale.apply(low) + share * valueScale.apply(high);
            points.add(bar, at(bar, 0), share == 1 ? high : valueScale.invert(between));
        }
        return points.build().points();
    }

    /** Keeps a label on a log axis where its bar starts or ends at 0. The limits reach down to half the least value. */
    private DoubleUnaryOperator aboveEdge() {
        if (Double.isFinite(valueScale.apply(0))) return value -> value;
        double least = DoubleStream.of(spans.high().toArray())
                .filter(value -> value > 0)
                .min()
                .orElse(1);
        return value -> value <= 0 ? least / 2 : value;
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
