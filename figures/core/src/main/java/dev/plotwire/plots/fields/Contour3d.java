package dev.plotwire.plots.fields;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.signals.Signal;
import java.util.function.DoubleBinaryOperator;

/** Draws contour lines, each at the height of its level. */
public final class Contour3d extends IsolinePlot<Contour3d> {
    private Contour3d() {
        needs(axis -> axis.kind() == Surroundings.Kind.SOLID, "an Axis3 or a Scene3");
        require(() -> PerElement.refuseNanColor(this), nanColor);
    }

    /** Draws {@code z[row][column]} over the indices, with columns along x. */
    public Contour3d(double[][] z) {
        this(converted("Contour3d.data", () -> HeightField.of(Matrix.of(z))));
    }

    /** Draws {@code z[row][column]}, with an x per column and a y per row. */
    public Contour3d(double[] x, double[] y, double[][] z) {
        this(converted("Contour3d.data", () -> HeightField.of(Column.of(x), Column.of(y), Matrix.of(z))));
    }

    /** Draws values with a column per x and a row per y. */
    public Contour3d(Column x, Column y, Matrix z) {
        this(converted("Contour3d.data", () -> HeightField.of(x, y, z)));
    }

    /** Draws a function of each x and y. */
    public Contour3d(Column x, Column y, DoubleBinaryOperator z) {
        this(HeightField.of(x, y, Matrix.sample(x, y, z)));
    }

    /** Draws values on a grid. */
    public Contour3d(HeightField data) {
        this();
        this.data.set(data);
    }

    /** Draws values on a grid that change. */
    public Contour3d(Signal<HeightField> data) {
        this();
        this.data.bind(data);
    }

    @Override
    protected void build() {
        addLines(derive(
                lines,
                levels,
                (all, heights) -> Points.of(
                        all.points().x(), all.points().y(), all.owners().map(level -> heights.get((int) level)))));
    }
}
