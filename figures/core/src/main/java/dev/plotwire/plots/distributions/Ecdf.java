package dev.plotwire.plots.distributions;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ColumnAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.statistics.Quantiles;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Recipe;
import dev.plotwire.signals.Signal;

/** Draws the share of values up to each value, as steps. Its elements are the distinct values, from the least. */
public final class Ecdf extends Recipe<Ecdf> {
    /** Numbers, times or categories. What is not finite does not count. */
    public final ColumnAttr<Ecdf> values = column("values", Column::of);

    /** Whether it draws the share above each value instead. Default: false. */
    public final ValueAttr<Ecdf, Boolean> complementary = value("complementary", false);

    /** One color, or a color or number per distinct value. Default: the next palette color. */
    public final ColorAttr<Ecdf> color = cycledColor("color", 0);

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<Ecdf> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The dashes. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<Ecdf, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    private final Signal<Points> shares = values.map(Quantiles::cumulative);

    private Ecdf() {
        onePer(shares.map(Points::size), "distinct values", color);
        needs(axis -> !Bending.isNeededOn(axis), "an axis that is not polar");
    }

    /** Draws values from an array. */
    public Ecdf(double[] values) {
        this(Column.of(values));
    }

    /** Draws values. */
    public Ecdf(Column values) {
        this();
        this.values.set(values);
    }

    /** Draws values that change. */
    public Ecdf(Signal<Column> values) {
        this();
        this.values.bind(values);
    }

    @Override
    protected Class<?> paletteGroup() {
        return Lines.class;
    }

    @Override
    protected void build() {
        Signal<Paths> steps = derive(shares, complementary, Ecdf::steps);
        Lines line = add(new Lines(steps.map(Paths::points)), corner -> corner / 2);
        line.runsToEdge.set(true);
        line.color.bind(derive(steps, color, Paths::spread));
        line.lineWidth.bind(lineWidth);
        line.lineStyle.bind(lineStyle);
        warn(() -> Samples.leftOut(values.get(), axis().xScale()));
        describe(index -> PerElement.text(shares.get().x(), index) + "\nshare up to it: "
                + PerElement.text(shares.get().y(), index));
    }

    private static Paths steps(Points shares, boolean isFlipped) {
        var path = new Paths.Builder(shares);
        for (int i = 0; i < shares.size(); i++) {
            double before = i == 0 ? 0 : shares.y().get(i - 1);
            path.add(i, shares.x().get(i), isFlipped ? 1 - before : before)
                    .add(
                            i,
                            shares.x().get(i),
                            isFlipped ? 1 - shares.y().get(i) : shares.y().get(i));
        }
        return path.build();
    }
}
