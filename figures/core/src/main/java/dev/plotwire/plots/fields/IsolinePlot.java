package dev.plotwire.plots.fields;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.contours.Isolines;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Spacers;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.signals.Signal;

/**
 * What {@link Contour} and {@link Contour3d} share. Their elements are their levels. A cell with a gap at a corner has
 * no lines, and {@link Contour} fills it with {@code nanColor}.
 */
public abstract class IsolinePlot<S> extends LevelPlot<S> {
    /** The values on their grid, which may be uneven or curved. */
    public final ValueAttr<S, HeightField> data = value("data", new HeightField(Points.NONE, 1));

    /** One color, or a color or number per level. Default: the levels, through the colormap. */
    public final ColorAttr<S> color = color("color", levels.map(ColorValues::of));

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<S> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The dashes. Default: {@link LineStyle#SOLID}. */
    public final ValueAttr<S, LineStyle> lineStyle = value("lineStyle", LineStyle.SOLID);

    final Signal<Paths> lines = derive(data, levels, Isolines::of);

    IsolinePlot() {
        onePer(levels, Column::size, "levels", color);
    }

    @Override
    final Column values() {
        return data.get().points().z();
    }

    final void addLines(Signal<Points> points) {
        Lines line = add(new Lines(points), point -> lines.get().ownerOf(point));
        line.color.bind(derive(lines, color, Paths::spread));
        line.lineWidth.bind(lineWidth);
        line.lineStyle.bind(lineStyle);
        line.subdivide.bind(() -> Bending.isNeededOn(axis()));
        showInLegend(line);
        // The limits are the grid's, wherever the lines happen to end.
        add(Spacers.at(data.map(this::corners)), corner -> -1);
        describe(level -> "level: " + PerElement.text(levels.get(), level));
    }

    private Points corners(HeightField field) {
        Points all = field.points();
        Points flat = Points.of(ends(all.x()), ends(all.y()));
        return this instanceof Contour3d ? Points.of(flat.x(), flat.y(), ends(all.z())) : flat;
    }

    private static Column ends(Column values) {
        return values.withValues(
                Column.of(values.extremes().min(), values.extremes().max()));
    }
}
