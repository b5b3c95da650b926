package dev.plotwire.plots.distributions;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.BoxSummary;
import dev.plotwire.internal.algorithms.statistics.KernelDensity;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.internal.algorithms.statistics.ValueBatch;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws the kernel density of the values at each place, mirrored. All have the same area, except that one which is far
 * tighter than another is drawn at full width. They have a fill with an alpha of 0.7.
 */
public final class Violin extends BatchPlot<Violin> {
    private static final int MOST_SLICES = 256;
    private static final double MOST_WIDTH_RATIO = 4;
    private static final double LEAST_NECK = 0.05;

    /** Which halves are drawn. */
    public enum Side {
        /** Both. */
        BOTH,
        /** That toward lower places. */
        LOW,
        /** That toward higher places. */
        HIGH
    }

    /** Two violins of opposite sides compare two groups. Default: {@link Side#BOTH}. */
    public final ValueAttr<Violin, Side> side = value("side", Side.BOTH);

    /**
     * The kernel's standard deviation, in data units; on a log axis, in decades. Default: by Silverman's rule, for each
     * violin.
     */
    public final AutoNumberAttr<Violin> bandwidth = autoSize("bandwidth");

    /** Whether a violin ends at its least and its greatest value. Default: false. */
    public final ValueAttr<Violin, Boolean> trimmed = value("trimmed", false);

    /** For each violin, its half width as a share of the widest, along its values. */
    private final Signal<List<Points>> profiles = Signal.computed(this::profiles);

    private Violin() {}

    /** Draws a violin for each distinct name, of the values that have it. */
    public Violin(List<String> names, double[] values) {
        this(converted("Violin.points", () -> Points.of(Column.categories(names), Column.of(values))));
    }

    /** Draws points from equally long arrays. */
    public Violin(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public Violin(Column x, Column y) {
        this(converted("Violin.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public Violin(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public Violin(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected void build() {
        showInLegend(add(new Patches(this, Signal.computed(this::bodies))));
        addStrokes(Signal.computed(this::medians), medianWidth);
        warn(() -> Samples.leftOut(points.get().y(), axis().scale(!horizontal.get())));
        describe(index -> describe(index, summaryOf(index)));
    }

    private List<Points> profiles() {
        Scale scale = axis().scale(!horizontal.get());
        List<Points> curves = batches.get().stream()
                .map(batch -> profileOf(Samples.scaled(batch.values(), scale), scale))
                .toList();
        // A batch of equal values has no spread to compare.
        double[] peaks = IntStream.range(0, curves.size())
                .filter(i -> isSpread(batches.get().get(i)))
                .mapToDouble(i -> curves.get(i).y().extremes().max())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double widest = DoubleStream.of(peaks)
                .filter(peak -> peak <= MOST_WIDTH_RATIO * peaks[0])
                .max()
                .orElse(1);
        return IntStream.range(0, curves.size())
                .mapToObj(i -> isSpread(batches.get().get(i))
                        ? downToEdge(
                                Points.of(
                                        curves.get(i).x(),
                                        sharesOf(curves.get(i).y(), widest)),
                                batches.get().get(i).values(),
                                scale)
                        : Points.of(new Point(batches.get().get(i).values().get(0), 1)))
                .toList();
    }

    /**
     * Values of 0 or below have no place on a log axis, and a violin that closed above them would have a false end. So
     * it keeps a neck down to the axis's edge, which is the wider the more of them there are.
     */
    private static Points downToEdge(Points profile, Column values, Scale scale) {
        if (Double.isFinite(scale.apply(0)) || values.extremes().min() > 0 || profile.size() == 0) return profile;
        double[] all = Samples.finite(values);
        double share = DoubleStream.of(all).filter(value -> value <= 0).count() / (double) all.length;
        double peak = profile.y().extremes().max();
        double neck = Math.max(LEAST_NECK, share) * peak;
        int widest = IntStream.range(0, profile.size())
                .filter(k -> profile.y().get(k) == peak)
                .findFirst()
                .orElse(0);
        return Points.generate(profile.size() + 1, 2, k -> {
            if (k == 0) return new Point(0, neck);
            Point own = profile.get(k - 1);
            return k <= widest ? new Point(own.x(), Math.max(neck, own.y())) : own;
        });
    }

    private static Column sharesOf(Column densities, double widest) {
        double full = Math.max(widest, densities.extremes().max());
        return densities.map(density -> density / full);
    }

    private static boolean isSpread(ValueBatch batch) {
        Extremes range = batch.values().extremes();
        return Samples.differ(range.min(), range.max());
    }

    private Points profileOf(Column scaled, Scale scale) {
        var estimate = KernelDensity.of(scaled, Column.of(1.0), bandwidth.get().orElse(Double.NaN));
        Extremes ends = (trimmed.get() ? scaled : estimate.at()).extremes();
        int steps = estimate.at().size();
        Column at = Column.linspace(ends.min(), ends.max(), Math.min(steps, Math.max(MOST_SLICES, steps / 8)));
        return Points.of(at.map(scale::invert), at.map(estimate::densityAt));
    }

    private Shapes bodies() {
        Shapes.Builder shapes = newShapes();
        for (int i = 0; i < profiles.get().size(); i++) {
            int owner = i;
            Column y = profiles.get().get(i).x();
            Column low = profiles.get().get(i).y().map(half -> edge(owner, -half));
            Column high = profiles.get().get(i).y().map(half -> edge(owner, half));
            for (int k = 1; k < y.size(); k++) {
                double from = y.get(k - 1);
                double to = y.get(k);
                shapes.fill(i, low.get(k - 1), from, high.get(k - 1), from, high.get(k), to, low.get(k), to);
            }
            for (int k = 0; k < y.size(); k++) shapes.outlines.add(i, low.get(k), y.get(k));
            for (int k = y.size() - 1; k >= 0; k--) shapes.outlines.add(i, high.get(k), y.get(k));
            if (y.size() > 0) shapes.outlines.add(i, low.get(0), y.get(0)).gap();
        }
        return shapes.build();
    }

    private Paths medians() {
        Paths.Builder ends = newPaths();
        for (int i = 0; i < profiles.get().size(); i++) {
            Points profile = profiles.get().get(i);
            double median = summaryOf(i).median();
            double half = IntStream.range(0, profile.size())
                    .filter(k -> profile.x().get(k) >= median)
                    .mapToDouble(profile.y()::get)
                    .findFirst()
                    .orElse(0);
            ends.add(i, edge(i, -half), median).add(i, edge(i, half), median);
        }
        return ends.build();
    }

    private double edge(int batch, double across) {
        return at(batch, side.get() == (across < 0 ? Side.HIGH : Side.LOW) ? 0 : across);
    }

    private BoxSummary summaryOf(int batch) {
        return BoxSummary.of(batches.get().get(batch).values().toArray(), 0);
    }
}
