package dev.plotwire.plots.distributions;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.ColumnAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.KernelDensity;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;

/**
 * Draws a Gaussian kernel density, with an area of 1; on a log axis, that of the logarithms. Its elements are the
 * points of its curve. The fill has an alpha of 0.35, and the line a width of 1.5.
 */
public final class Density extends FilledPlot<Density> {
    /** Numbers or times. What is not finite does not count. */
    public final ColumnAttr<Density> values = column("values", Column::of);

    /** One weight for all values, or one each; 0 or more. Default: 1. */
    public final NumbersAttr<Density> weights = sizes("weights", () -> 1.0);

    /**
     * The kernel's standard deviation in data units, which is at least 1/8,192 of the data's range. Default: by
     * Silverman's rule.
     */
    public final AutoNumberAttr<Density> bandwidth = autoSize("bandwidth");

    /** Where the curve stands in data units, as for a ridge of several. Default: 0. */
    public final NumberAttr<Density> baseline = number("baseline", 0);

    /** Whether the values lie along y. Default: false. */
    public final ValueAttr<Density, Boolean> horizontal = value("horizontal", false);

    private final Signal<Points> curve = Signal.computed(() -> {
        Scale scale = axis().scale(horizontal.get());
        var estimate = KernelDensity.of(
                Samples.scaled(values.get(), scale),
                weights.get(),
                bandwidth.get().orElse(Double.NaN));
        return Points.of(values.get().withValues(estimate.at().map(scale::invert)), estimate.density());
    });

    private Density() {
        super(0.35, 1.5);
        onePer(values, Column::size, "values", weights);
        onePer(curve.map(Points::size), "points of the curve", color);
        needs(axis -> !Bending.isNeededOn(axis), "an axis that is not polar; Hist draws angles");
        require(
                () -> {
                    if (!values.get().categoryNames().isEmpty())
                        throw new IllegalArgumentException(
                                values + " are categories, which have no density. Hist counts them.");
                },
                values);
    }

    /** Draws values from an array. */
    public Density(double[] values) {
        this(Column.of(values));
    }

    /** Draws values. */
    public Density(Column values) {
        this();
        this.values.set(values);
    }

    /** Draws values that change. */
    public Density(Signal<Column> values) {
        this();
        this.values.bind(values);
    }

    /** Returns the values as x and their density as y. */
    public Signal<Points> curve() {
        return curve;
    }

    @Override
    protected void build() {
        add(new Patches(this, Signal.computed(this::shapes)));
        warn(() -> Samples.leftOut(values.get(), axis().scale(horizontal.get())));
        describe(index -> PerElement.text(curve.get().x(), index) + "\ndensity: "
                + PerElement.text(curve.get().y(), index));
    }

    private Shapes shapes() {
        Column at = curve.get().x();
        double base = baseline.get();
        // A kernel's far tail would stretch a log axis without end.
        double least = 1e-6 * curve.get().y().extremes().max();
        Column high = curve.get().y().map(density -> base + Math.max(least, density));

        var shapes = new Shapes.Builder(at, high, horizontal.get());
        for (int i = 0; i < at.size(); i++) {
            if (i > 0) shapes.between(i, at.get(i - 1), at.get(i), base, base, high.get(i - 1), high.get(i));
            shapes.outlines.add(i, at.get(i), high.get(i));
        }
        return shapes.build();
    }
}
