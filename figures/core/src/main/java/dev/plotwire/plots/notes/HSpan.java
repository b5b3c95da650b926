package dev.plotwire.plots.notes;

import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;

/** Fills the axis between pairs of y; on a polar axis, rings. */
public final class HSpan extends GuideSpans<HSpan> {
    private HSpan() {
        super(true);
    }

    /** Draws one strip. */
    public HSpan(double low, double high) {
        this(new double[] {low}, new double[] {high});
    }

    /** Draws a strip for each pair of values. */
    public HSpan(double[] low, double[] high) {
        this();
        ends.set(low, high);
    }

    /** Draws strips between ends. */
    public HSpan(Points ends) {
        this();
        this.ends.set(ends);
    }

    /** Draws strips between ends that change. */
    public HSpan(Signal<Points> ends) {
        this();
        this.ends.bind(ends);
    }
}
