package dev.plotwire.plots.distributions;

import dev.plotwire.attributes.ColumnAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.internal.algorithms.contours.Levels;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.Histogram;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.internal.algorithms.statistics.ValueStep;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.plots.Lines;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import java.util.Locale;
import java.util.Optional;

/** Draws a histogram. Its elements are its bins. On a polar axis it is a rose of angles in radians. */
public final class Hist extends FilledPlot<Hist> {
    private static final int COMPASS_POINTS = 16;
    private static final double TURN = 2 * Math.PI;

    /** Numbers, times or categories. What is not finite does not count. */
    public final ColumnAttr<Hist> values = column("values", Column::of);

    /** One weight for all values, or one each. Default: 1. */
    public final NumbersAttr<Hist> weights = numbers("weights", 1);

    /**
     * The number of bins, which are even on the axis's scale. Default: twice the cube root of the number of values, up
     * to 100; one per category, or per whole number where there are under 100; 16 on a polar axis. Rounded values get
     * about as many, of whole steps.
     */
    public final ValueAttr<Hist, Integer> bins = count(
            "bins",
            () -> axis().isPolar()
                    ? COMPASS_POINTS
                    : Histogram.usualBins(values.get().size()),
            1,
            1_000_000);

    /** Rising edges, in the place of {@link #bins}. A bin holds its lower edge; the last holds both. Default: none. */
    public final OptionalAttr<Hist, Column> edges = new OptionalAttr<>(this, "edges") {
        @Override
        protected void check(Optional<Column> given) {
            given.ifPresent(all -> Levels.checkRising(all, 2));
        }
    };

    /** What the height of a bar is. Default: {@link Normalization#NONE}. */
    public final ValueAttr<Hist, Normalization> normalization = value("normalization", Normalization.NONE);

    /** Whether each bar includes those before it. Widths then do not count. Default: false. */
    public final ValueAttr<Hist, Boolean> cumulative = value("cumulative", false);

    /** Whether only the outline is drawn, as a line of steps. Default: false. */
    public final ValueAttr<Hist, Boolean> step = value("step", false);

    /** Whether the bins lie along y. Default: false. */
    public final ValueAttr<Hist, Boolean> horizontal = value("horizontal", false);

    private final Signal<Histogram> counted = Signal.computed(this::countValues);
    private final Signal<Column> heights = Signal.computed(() -> {
        Normalization kind = normalization.get();
        return counted.get()
                .heights(
                        kind == Normalization.PROBABILITY || kind == Normalization.PDF,
                        kind == Normalization.DENSITY || kind == Normalization.PDF,
                        cumulative.get());
    });

    private Hist() {
        super(0.8, 0);
        onePer(values, Column::size, "values", weights);
        onePer(heights.map(Column::size), "bins", color);
    }

    /** Draws values from an array. */
    public Hist(double[] values) {
        this(Column.of(values));
    }

    /** Draws values. */
    public Hist(Column values) {
        this();
        this.values.set(values);
    }

    /** Draws values that change. */
    public Hist(Signal<Column> values) {
        this();
        this.values.bind(values);
    }

    /** Returns the edges of the bins that are drawn: one more than there are bins, or none. */
    public Signal<Column> binEdges() {
        return counted.map(Histogram::edges);
    }

    /** Returns the height of each bar. Bind {@link #color} to it to color the bars by their height. */
    public Signal<Column> binHeights() {
        return heights;
    }

    @Override
    protected void build() {
        add(new Patches(this, derive(heights, horizontal, this::rectangles)))
                .visible
                .bind(step.map(isOutline -> !isOutline));
        Signal<Paths> steps = derive(heights, horizontal, this::steps);
        Lines outline =
                add(new Lines(steps.map(Paths::points)), at -> steps.get().ownerOf(at));
        outline.visible.bind(step);
        outline.runsToEdge.set(true);
        outline.color.bind(derive(steps, color, Paths::spread));
        outline.subdivide.bind(() -> Bending.isNeededOn(axis()));
        outline.lineWidth.bind(() -> (strokeWidth.isSet() ? strokeWidth : token(Theme.LINE_WIDTH)).get());
        describe(this::describeBin);
        warn(() -> axis().isPolar() ? "" : Samples.leftOut(values.get(), axis().scale(horizontal.get())));
        warn(this::unevenBins);
        warn(() -> edges.get().isEmpty() || counted.get().outside() == 0
                ? ""
                : counted.get().outside() + " of its values lie outside its edges, and are not counted");
    }

    private Histogram countValues() {
        Column all = values.get();
        Column between = edges.get().orElseGet(axis().isPolar() ? this::edgesAround : this::edgesAlong);
        if (!axis().isPolar()) return Histogram.of(all, weights.get(), between);
        // An angle on the first edge stays there, though a rounding error may put it just below.
        double first = between.get(0);
        return Histogram.of(
                all.map(angle -> Math.max(first, angle - TURN * Math.floor((angle - first) / TURN + 1e-12))),
                weights.get(),
                between);
    }

    private Column edgesAround() {
        double half = Math.PI / bins.get();
        return (bins.isSet() ? Optional.<ValueStep>empty() : rounding())
                .flatMap(found -> found.edgesAround(bins.get()))
                .orElseGet(() -> Column.linspace(-half, TURN - half, bins.get() + 1));
    }

    private Column edgesAlong() {
        Column all = values.get();
        Scale scale = axis().scale(horizontal.get());
        if (!all.categoryNames().isEmpty()) return Histogram.wholeEdges(all).orElseGet(Column::of);
        if (bins.isSet()) return Histogram.evenEdges(all, bins.get(), scale);
        Optional<ValueStep> rounding = rounding();
        Column shown = Samples.shown(all, scale);
        Extremes range = shown.extremes();
        return Histogram.wholeEdges(shown)
                .filter(whole -> rounding.filter(found -> found.step() > 1).isEmpty())
                .or(() -> rounding.flatMap(found -> found.edges(bins.get(), scale)))
                // Half a step beyond the values may be more than the scale can show.
                .map(found -> found.map(edge ->
                        Double.isFinite(scale.apply(edge)) ? edge : Math.max(range.min(), Math.min(range.max(), edge))))
                .orElseGet(() -> Histogram.evenEdges(all, bins.get(), scale));
    }

    private Optional<ValueStep> rounding() {
        return values.get().categoryNames().isEmpty()
                ? ValueStep.of(Samples.shown(values.get(), axis().scale(horizontal.get())))
                : Optional.empty();
    }

    private String unevenBins() {
        if (!bins.isSet() || edges.get().isPresent()) return "";
        return rounding()
                .filter(found -> found.beatsWith(counted.get().edges()))
                .map(found -> "its values come in steps of " + PerElement.text(found.step()) + ", of which "
                        + bins.get() + " bins hold unequal numbers. Leave bins unset, or set edges")
                .orElse("");
    }

    private Shapes rectangles(Column tops, boolean swaps) {
        var shapes = new Shapes.Builder(values.get(), Column.of(), swaps);
        for (int bin = 0; bin < tops.size(); bin++) {
            double from = edge(bin, 0);
            double to = edge(bin, 1);
            double top = tops.get(bin);
            // Slanting sides leave pinholes between neighbors, unless both have a corner where the shorter one ends.
            if (axis().isPolar())
                shapes.polygon(
                        bin, from, 0, to, 0, to, sharedHeight(bin, 1), to, top, from, top, from, sharedHeight(bin, -1));
            else shapes.rect(bin, from, to, 0, top);
        }
        return shapes.build();
    }

    private double sharedHeight(int bin, int side) {
        Column all = heights.get();
        return Math.min(all.get(bin), Math.max(0, all.get(Math.floorMod(bin + side, all.size()))));
    }

    private Paths steps(Column tops, boolean swaps) {
        var path = new Paths.Builder(values.get(), Column.of(), swaps);
        for (int bin = 0; bin < tops.size(); bin++) {
            if (bin == 0) path.add(bin, edge(bin, 0), 0);
            path.add(bin, edge(bin, 0), tops.get(bin)).add(bin, edge(bin, 1), tops.get(bin));
            if (bin + 1 == tops.size()) path.add(bin, edge(bin, 1), 0);
        }
        return path.build();
    }

    /** Categories stand apart. */
    private double edge(int bin, int side) {
        return counted.get().edges().get(bin + side)
                + (values.get().categoryNames().isEmpty() ? 0 : 0.1 - 0.2 * side);
    }

    private String describeBin(int bin) {
        String from = values.get().textOf(edge(bin, 0));
        String to = values.get().textOf(edge(bin, 1));
        String name = normalization.get() == Normalization.NONE
                ? "count"
                : normalization.get().name().toLowerCase(Locale.ROOT);
        return (from.equals(to) ? from : from + " to " + to) + "\n" + name + ": " + PerElement.text(heights.get(), bin);
    }
}
