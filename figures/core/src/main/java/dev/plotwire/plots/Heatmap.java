package dev.plotwire.plots;

import dev.plotwire.attributes.ColumnAttr;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.coordinates.CellEdges;
import dev.plotwire.signals.Signal;
import java.util.function.DoubleBinaryOperator;

/**
 * Draws a grid of cells that are colored by their numbers. Of over 2048² cells, each viewer is sent their mean per
 * pixel.
 */
public final class Heatmap extends CellPlot<Heatmap> {
    /** The numbers, with a column per x and a row per y. NaN takes {@code nanColor}. */
    public final MatrixAttr<Heatmap> z = new MatrixAttr<>(this, "z");

    /**
     * The centers of the columns or, with one value more, their edges; rising or falling. Default: empty, for 0, 1, 2,
     * ...
     */
    public final ColumnAttr<Heatmap> x = column("x", Column::of);

    /** The centers or the edges of the rows, as for {@link #x}. */
    public final ColumnAttr<Heatmap> y = column("y", Column::of);

    private Heatmap() {
        require(() -> checkCells(x, z.get().columns(), "columns"), x, z);
        require(() -> checkCells(y, z.get().rows(), "rows"), y, z);
    }

    private static void checkCells(Signal<Column> given, int count, String nouns) {
        CellEdges.check(given.toString(), GeometryAccess.VALUES.of(given.get()), count, nouns);
    }

    /** Draws cells around x = 0, 1, ... and y = 0, 1, ..., with row 0 at the bottom. */
    public Heatmap(double[][] z) {
        this();
        this.z.set(z);
    }

    /** Draws cells with given centers or edges. */
    public Heatmap(double[] x, double[] y, double[][] z) {
        this(Column.of(x), Column.of(y), converted("Heatmap.z", () -> Matrix.of(z)));
    }

    /** Draws cells with given centers or edges. */
    public Heatmap(Column x, Column y, Matrix z) {
        this(z);
        this.x.set(x).y.set(y);
    }

    /** Draws a function of x and y at given centers. */
    public Heatmap(Column x, Column y, DoubleBinaryOperator z) {
        this(x, y, Matrix.sample(x, y, z));
    }

    /**
     * Draws a cell per (x, y, z), in a grid of the distinct x and y values. Cells without a z are NaN; of two, the
     * later counts.
     */
    public Heatmap(double[] x, double[] y, double[] z) {
        this(converted("Heatmap.z", () -> ListedCells.of(Points.of(x, y, z))));
    }

    /** Draws cells around x = 0, 1, ... and y = 0, 1, .... */
    public Heatmap(Matrix z) {
        this();
        this.z.set(z);
    }

    /** Draws numbers that change. */
    public Heatmap(Signal<Matrix> z) {
        this();
        this.z.bind(z);
    }

    private Heatmap(ListedCells cells) {
        this(cells.x(), cells.y(), cells.z());
    }

    @Override
    Sampler texture() {
        return Sampler.of(z.get());
    }

    @Override
    Column along(int dimension) {
        return (dimension == 0 ? x : y).get();
    }
}
