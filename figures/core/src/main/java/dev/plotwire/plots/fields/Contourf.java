package dev.plotwire.plots.fields;

import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.contours.GridCells;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.signals.Signal;
import java.util.function.DoubleBinaryOperator;

/** Fills the bands between levels of a grid's values. A cell with a gap at a corner takes {@code nanColor}. */
public final class Contourf extends IsobandPlot<Contourf> {
    /** The values on their grid, which may be uneven or curved. */
    public final ValueAttr<Contourf, HeightField> data = value("data", new HeightField(Points.NONE, 1));

    private Contourf() {}

    /** Draws {@code z[row][column]} over the indices, with columns along x. */
    public Contourf(double[][] z) {
        this(converted("Contourf.data", () -> HeightField.of(Matrix.of(z))));
    }

    /** Draws {@code z[row][column]}, with an x per column and a y per row. */
    public Contourf(double[] x, double[] y, double[][] z) {
        this(converted("Contourf.data", () -> HeightField.of(Column.of(x), Column.of(y), Matrix.of(z))));
    }

    /** Draws values with a column per x and a row per y. */
    public Contourf(Column x, Column y, Matrix z) {
        this(converted("Contourf.data", () -> HeightField.of(x, y, z)));
    }

    /** Draws a function of each x and y. */
    public Contourf(Column x, Column y, DoubleBinaryOperator z) {
        this(HeightField.of(x, y, Matrix.sample(x, y, z)));
    }

    /** Draws values on a grid. */
    public Contourf(HeightField data) {
        this();
        this.data.set(data);
    }

    /** Draws values on a grid that change. */
    public Contourf(Signal<HeightField> data) {
        this();
        this.data.bind(data);
    }

    @Override
    Column values() {
        return data.get().points().z();
    }

    @Override
    protected void build() {
        addBands(data.map(HeightField::points), (heights, visitor) -> GridCells.visit(data.get(), heights, visitor));
        warn(() -> GridCells.loneValues(data.get(), false));
    }
}
