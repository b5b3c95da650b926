package dev.plotwire.plots.notes;

import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;

/** Fills the axis between pairs of x; on a polar axis, sectors. */
public final class VSpan extends GuideSpans<VSpan> {
    private VSpan() {
        super(false);
    }

    /** Draws one strip. */
    public VSpan(double low, double high) {
        this(new double[] {low}, new double[] {high});
    }

    /** Draws a strip for each pair of values. */
    public VSpan(double[] low, double[] high) {
        this();
        ends.set(low, high);
    }

    /** Draws strips between ends. */
    public VSpan(Points ends) {
        this();
        this.ends.set(ends);
    }

    /** Draws strips between ends that change. */
    public VSpan(Signal<Points> ends) {
        this();
        this.ends.bind(ends);
    }
}
