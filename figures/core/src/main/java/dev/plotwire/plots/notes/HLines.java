package dev.plotwire.plots.notes;

import dev.plotwire.geometry.Column;
import dev.plotwire.signals.Signal;

/** Draws a horizontal line at each y; on a polar axis, a ring. */
public final class HLines extends GuideLines<HLines> {
    private HLines() {
        super(true);
    }

    /** Draws a line at each value. */
    public HLines(double... values) {
        this(Column.of(values));
    }

    /** Draws lines at values. */
    public HLines(Column values) {
        this();
        this.values.set(values);
    }

    /** Draws lines at values that change. */
    public HLines(Signal<Column> values) {
        this();
        this.values.bind(values);
    }
}
