package dev.plotwire.plots.notes;

import dev.plotwire.geometry.Column;
import dev.plotwire.signals.Signal;

/** Draws a vertical line at each x; on a polar axis, a spoke. */
public final class VLines extends GuideLines<VLines> {
    private VLines() {
        super(false);
    }

    /** Draws a line at each value. */
    public VLines(double... values) {
        this(Column.of(values));
    }

    /** Draws lines at values. */
    public VLines(Column values) {
        this();
        this.values.set(values);
    }

    /** Draws lines at values that change. */
    public VLines(Signal<Column> values) {
        this();
        this.values.bind(values);
    }
}
