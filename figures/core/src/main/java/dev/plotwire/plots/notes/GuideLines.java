package dev.plotwire.plots.notes;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ColumnAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.signals.Signal;

/** What {@link HLines} and {@link VLines} share: lines across the axis, in any view. Their elements are their lines. */
public abstract class GuideLines<S> extends Recipe<S> {
    /** Where the lines stand: numbers, times or categories. */
    public final ColumnAttr<S> values = column("values", Column::of);

    /** Where they start and end, as shares of the axis. Default: 0 to 1. */
    public final RangeAttr<S> extent = range("extent", () -> new Range(0, 1));

    /** One color, or a color or number per line. Default: the next palette color. */
    public final ColorAttr<S> color = cycledColor("color", 0);

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<S> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The dashes. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<S, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    private final boolean isHorizontal;

    GuideLines(boolean isHorizontal) {
        this.isHorizontal = isHorizontal;
        onePer(values, Column::size, "values", color);
        needs(axis -> axis.kind() != Surroundings.Kind.SOLID, "a flat or a polar axis");
    }

    @Override
    protected final void build() {
        Signal<Paths> ends = derive(values, extent, (all, reach) -> {
            var paths = new Paths.Builder(all, Column.of(), isHorizontal);
            for (int i = 0; i < all.size(); i++)
                paths.add(i, all.get(i), reach.from()).add(i, all.get(i), reach.to());
            return paths.build();
        });
        LineSegments lines = add(new LineSegments(ends.map(Paths::points)), end -> end / 2);
        (isHorizontal ? lines.xSpace : lines.ySpace).set(Space.RELATIVE);
        lines.subdivide.bind(() -> Bending.isNeededOn(axis()));
        lines.color.bind(derive(ends, color, Paths::spread));
        lines.lineWidth.bind(lineWidth);
        lines.lineStyle.bind(lineStyle);
        describe(line -> (isHorizontal ? "y: " : "x: ") + PerElement.text(values.get(), line));
    }
}
