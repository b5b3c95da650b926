package dev.plotwire.plots.distributions;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.BoxSummary;
import dev.plotwire.internal.algorithms.statistics.Groups;
import dev.plotwire.internal.algorithms.statistics.Slots;
import dev.plotwire.internal.algorithms.statistics.ValueBatch;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.bars.SlottedPlot;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.Optional;

/**
 * What {@link BoxPlot} and {@link Violin} share. Their elements are the batches of values that have one place and one
 * dodge group, in the order of the places and then of the groups.
 */
public abstract class BatchPlot<S> extends SlottedPlot<S> {
    /** The width of the line at the median, in pixels. Default: 2. */
    public final NumberAttr<S> medianWidth = size("medianWidth", 2);

    final Signal<Groups> dodges = dodge.map(Groups::of);
    final Signal<List<ValueBatch>> batches = derive(points, dodges, ValueBatch::of);
    final Signal<Slots> slots = Signal.computed(() -> Slots.of(
            points.get()
                    .x()
                    .withValues(Column.of(
                            batches.get().stream().map(ValueBatch::place).toList())),
            axis().scale(horizontal.get()),
            width.get().orElse(Double.NaN),
            gap.get(),
            dodges.get().count(),
            dodgeGap.get()));

    BatchPlot() {
        super(0.7, 1);
        onePer(batches.map(List::size), "batches", color);
    }

    @Override
    protected final Optional<Coloring> usualColor() {
        List<ValueBatch> all = batches.get();
        return dodge.get()
                .map(given ->
                        dodges.get().colors(all.size(), batch -> all.get(batch).slot()));
    }

    @Override
    protected final Color usualStrokeColor() {
        return token(Theme.LINE_COLOR).get();
    }

    /** Returns a position across a batch's shape, from -1 to 1. */
    final double at(int batch, double across) {
        ValueBatch own = batches.get().get(batch);
        return slots.get().at(own.place(), own.slot(), across);
    }

    final Paths.Builder newPaths() {
        return new Paths.Builder(points.get().x(), points.get().y(), horizontal.get());
    }

    final Shapes.Builder newShapes() {
        return new Shapes.Builder(points.get().x(), points.get().y(), horizontal.get());
    }

    final LineSegments addStrokes(Signal<Paths> ends, Signal<Double> pixels) {
        LineSegments segments =
                add(new LineSegments(ends.map(Paths::points)), end -> ends.get().ownerOf(end));
        segments.color.bind(strokeColor);
        segments.lineWidth.bind(pixels);
        segments.subdivide.bind(() -> Bending.isNeededOn(axis()));
        return segments;
    }

    final String describe(int index, BoxSummary summary) {
        ValueBatch batch = batches.get().get(index);
        Column y = points.get().y();
        return (points.get().x().textOf(batch.place()) + " "
                                + dodges.get().nameOf().apply(batch.slot()))
                        .strip() + "\ncount: " + batch.values().size() + "\nmedian: " + y.textOf(summary.median())
                + "\nquartiles: " + y.textOf(summary.first()) + " and " + y.textOf(summary.third());
    }
}
