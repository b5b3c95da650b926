package dev.plotwire.plots.notes;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.signals.Signal;

/** Draws lines y = a + b x across any view. Its elements are its lines, which do not count for automatic limits. */
public final class ABLines extends Recipe<ABLines> {
    /** Each line's intercept a as x, and its slope b as y. */
    public final PointsAttr<ABLines> coefficients = new PointsAttr<>(this, "coefficients");

    /** One color, or a color or number per line. Default: the next palette color. */
    public final ColorAttr<ABLines> color = cycledColor("color", 0);

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<ABLines> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The dashes. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<ABLines, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    private ABLines() {
        onePer(coefficients, Points::size, "lines", color);
        needs(axis -> axis.kind() == Surroundings.Kind.FLAT && axis.isLinear(), "a flat axis with linear scales");
    }

    /** Draws one line. */
    public ABLines(double intercept, double slope) {
        this(new double[] {intercept}, new double[] {slope});
    }

    /** Draws a line for each intercept and slope. */
    public ABLines(double[] intercepts, double[] slopes) {
        this();
        coefficients.set(intercepts, slopes);
    }

    /** Draws lines that change. */
    public ABLines(Signal<Points> coefficients) {
        this();
        this.coefficients.bind(coefficients);
    }

    @Override
    protected void build() {
        Signal<Paths> pairs = coefficients.map(all -> {
            var paths = new Paths.Builder(Points.NONE);
            for (int i = 0; i < all.size(); i++)
                paths.add(i, 0, all.x().get(i))
                        .add(i, 1, all.x().get(i) + all.y().get(i));
            return paths.build();
        });
        LineSegments lines = add(new LineSegments(pairs.map(Paths::points)), end -> end / 2);
        lines.endless.set(true);
        lines.xAutoLimits.set(false);
        lines.yAutoLimits.set(false);
        lines.color.bind(derive(pairs, color, Paths::spread));
        lines.lineWidth.bind(lineWidth);
        lines.lineStyle.bind(lineStyle);
        describe(line -> "intercept: " + PerElement.text(coefficients.get().x(), line) + "\nslope: "
                + PerElement.text(coefficients.get().y(), line));
    }
}
