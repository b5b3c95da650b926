package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Draws a lit height field, with a hole around each NaN. Its elements are its quads, row by row. */
public final class Surface extends TexturedPlot<Surface> {
    /** The grid of points. */
    public final ValueAttr<Surface, HeightField> data = value("data", new HeightField(Points.NONE, 1));

    /**
     * One color, a color or number per point, or a texture over the whole grid. A matrix has its row 0 at the grid's
     * row 0, and a picture its top at the last row. Default: the heights.
     */
    public final ColorAttr<Surface> color =
            color("color", () -> ColorValues.of(data.get().points().z()));

    /** Whether the normals point down. That shows only while {@code twoSided} is off. Default: false. */
    public final ValueAttr<Surface, Boolean> invertNormals = value("invertNormals", false);

    private Surface() {
        require(() -> Rule.checkLength(color, () -> data.get().points().size(), "points"), color, data);
    }

    /** Draws heights at x = 0, 1, ... along the columns and y = 0, 1, ... along the rows. */
    public Surface(double[][] z) {
        this(converted("Surface.data", () -> HeightField.of(Matrix.of(z))));
    }

    /** Draws heights with a column per x and a row per y. */
    public Surface(double[] x, double[] y, double[][] z) {
        this(converted("Surface.data", () -> HeightField.of(Column.of(x), Column.of(y), Matrix.of(z))));
    }

    /** Draws heights with a column per x and a row per y. */
    public Surface(Column x, Column y, Matrix z) {
        this(converted("Surface.data", () -> HeightField.of(x, y, z)));
    }

    /** Draws a function of x and y. */
    public Surface(Column x, Column y, DoubleBinaryOperator z) {
        this(HeightField.of(x, y, Matrix.sample(x, y, z)));
    }

    /** Draws a grid whose points take their coordinates from three matrices of one shape. */
    public Surface(double[][] x, double[][] y, double[][] z) {
        this(converted("Surface.data", () -> HeightField.of(Matrix.of(x), Matrix.of(y), Matrix.of(z))));
    }

    /** Draws a height field. */
    public Surface(HeightField data) {
        this();
        this.data.set(data);
    }

    /** Draws a height field that changes. */
    public Surface(Signal<HeightField> data) {
        this();
        this.data.bind(data);
    }

    @Override
    List<Coloring> colorings() {
        return List.of(color.get());
    }

    @Override
    Points positions() {
        return data.get().points();
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.surface(this);
    }
}
