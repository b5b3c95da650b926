package dev.plotwire.plots.series;

import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
        Signal<Paths> lone = Signal.computed(this::loneIntervals);
        LineSegments bars =
                add(new LineSegments(lone.map(Paths::points)), end -> lone.get().ownerOf(end));
        bars.color.bind(derive(lone, color, Paths::spread));
        bars.lineWidth.set(3);
        bars.alpha.bind(fillAlpha);
        bars.subdivide.bind(() -> Bending.isNeededOn(axis()));
        bars.visible.bind(lone.map(ends -> ends.points().size() > 0));
        warn(() -> Samples.leftOut(IntStream.range(0, intervals.get().size())
                .filter(belowEdge())
                .filter(i ->
                        intervals.get().low().get(i) + intervals.get().high().get(i) < 0)
                .count()));
        describe(index -> RangeBars.describe(intervals.get(), index));
    }

    /** Tells the intervals of which a log axis shows nothing. They are gaps, or a neighbor would be a hairline. */
    private IntPredicate belowEdge() {
        Intervals all = intervals.get();
        boolean showsZero = Double.isFinite(axis().scale(!horizontal.get()).apply(0));
        return i -> !showsZero && Math.max(all.low().get(i), all.high().get(i)) <= 0;
    }

    /** An interval between two gaps has no area, so it is drawn as a bar. */
    private Paths loneIntervals() {
        Intervals all = intervals.get();
        IntPredicate isBelow = belowEdge();
        IntPredicate isKnown = i -> i >= 0
                && i < all.size()
                && !isBelow.test(i)
                && !Double.isNaN(all.at().get(i) + all.low().get(i) + all.high().get(i));
        var ends = new Paths.Builder(all.at(), all.high(), horizontal.get());
        for (int i = 0; i < all.size(); i++) {
            if (isKnown.test(i) && !isKnown.test(i - 1) && !isKnown.test(i + 1))
                ends.add(i, all.at().get(i), all.low().get(i))
                        .add(i, all.at().get(i), all.high().get(i));
        }
        return ends.build();
    }

    private Shapes shapes() {
        Intervals all = intervals.get();
        Column at = all.at();
        Column low = all.low();
        Column high = all.high();
        var shapes = new Shapes.Builder(at, all.high(), horizontal.get());
        IntPredicate isBelow = belowEdge();
        for (int i = 0; i + 1 < all.size(); i++)
            if (!isBelow.test(i) && !isBelow.test(i + 1))
                shapes.between(i, at.get(i), at.get(i + 1), low.get(i), low.get(i + 1), high.get(i), high.get(i + 1));
        for (Column curve : strokeWidth.get() > 0 ? List.of(low, high) : List.<Column>of()) {
            for (int i = 0; i < all.size(); i++) shapes.outlines.add(i, at.get(i), curve.get(i));
            shapes.outlines.gap();
        }
        return shapes.build();
    }
}
