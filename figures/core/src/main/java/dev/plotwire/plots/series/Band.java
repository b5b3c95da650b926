package dev.plotwire.plots.series;

import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.shapes.internal.Patches;
import dev.plotwire.shapes.internal.Shapes;
import dev.plotwire.signals.Signal;
import java.util.List;

/** Fills the area between two curves. Its elements are its intervals. The fill has an alpha of 0.35, and no outline. */
public final class Band extends FilledPlot<Band> {
    /** The two curves. On a log axis, what lies at or below 0 runs to the axis's edge. */
    public final ValueAttr<Band, Intervals> intervals = value("intervals", Intervals.NONE);

    /** Whether the places are y, and the curves x. Default: false. */
    public final ValueAttr<Band, Boolean> horizontal = value("horizontal", false);

    private Band() {
        super(0.35, 0);
        onePer(intervals, Intervals::size, "intervals", color);
    }

    /** Draws intervals from equally long arrays. */
    public Band(double[] at, double[] low, double[] high) {
        this(converted("Band.intervals", () -> Intervals.of(at, low, high)));
    }

    /** Draws intervals. */
    public Band(Intervals intervals) {
        this();
        this.intervals.set(intervals);
    }

    /** Draws intervals that change. */
    public Band(Signal<Intervals> intervals) {
        this();
        this.intervals.bind(intervals);
    }

    @Override
    protected void build() {
        add(new Patches(this, Signal.computed(this::shapes)));
        describe(index -> RangeBars.describe(intervals.get(), index));
    }

    private Shapes shapes() {
        Intervals all = intervals.get();

        Column at = all.at();
        Column low = all.low();
        Column high = all.high();
        var shapes = new Shapes.Builder(at, all.high(), horizontal.get());
        for (int i = 0; i + 1 < all.size(); i++)
            shapes.between(i, at.get(i), at.get(i + 1), low.get(i), low.get(i + 1), high.get(i), high.get(i + 1));
        for (Column curve : strokeWidth.get() > 0 ? List.of(low, high) : List.<Column>of()) {
            for (int i = 0; i < all.size(); i++) shapes.outlines.add(i, at.get(i), curve.get(i));
            shapes.outlines.gap();
        }
        return shapes.build();
    }
}
