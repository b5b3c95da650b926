package dev.plotwire.plots.series;

import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.signals.Signal;

/** Draws a bar from a low to a high value at each place. */
public final class RangeBars extends WhiskerPlot<RangeBars> {
    /** The places and the ends. */
    public final ValueAttr<RangeBars, Intervals> intervals = value("intervals", Intervals.NONE);

    private RangeBars() {
        onePer(intervals, Intervals::size, "intervals", color);
    }

    /** Draws intervals from equally long arrays. */
    public RangeBars(double[] at, double[] low, double[] high) {
        this(converted("RangeBars.intervals", () -> Intervals.of(at, low, high)));
    }

    /** Draws intervals. */
    public RangeBars(Intervals intervals) {
        this();
        this.intervals.set(intervals);
    }

    /** Draws intervals that change. */
    public RangeBars(Signal<Intervals> intervals) {
        this();
        this.intervals.bind(intervals);
    }

    @Override
    protected void build() {
        addBars(intervals);
        describe(index -> describe(intervals.get(), index));
    }

    static String describe(Intervals all, int index) {
        return "at: " + PerElement.text(all.at(), index) + "\nlow: " + PerElement.text(all.low(), index) + "\nhigh: "
                + PerElement.text(all.high(), index);
    }
}
