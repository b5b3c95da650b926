package dev.plotwire.plots.fields;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Spacers;
import dev.plotwire.plots.Backdrop;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.signals.Signal;
import java.util.stream.IntStream;

/**
 * Draws where a matrix is not zero, with row 0 at the top. Its elements are those entries, row by row for a full
 * matrix.
 */
public final class Spy extends Recipe<Spy> {
    /** Each entry as its column, its row and its value. */
    public final PointsAttr<Spy> entries = new PointsAttr<>(this, "entries");

    /** The rows of the matrix. Default: as many as the entries need. */
    public final ValueAttr<Spy, Integer> rows =
            count("rows", entries.map(all -> extent(all.y())), 0, Integer.MAX_VALUE);

    /** Its columns. Default: as many as the entries need. */
    public final ValueAttr<Spy, Integer> columns =
            count("columns", entries.map(all -> extent(all.x())), 0, Integer.MAX_VALUE);

    /** One color, or a color or number per entry. Default: the next palette color. */
    public final ColorAttr<Spy> color = cycledColor("color", 0);

    private Spy() {
        onePer(entries, Points::size, "entries", color);
        needs(Surroundings::isLinear, "an axis with linear scales");
    }

    /** Draws a full matrix. NaN counts as zero. */
    public Spy(double[][] matrix) {
        this(converted("Spy.entries", () -> Matrix.of(matrix)));
    }

    /** Draws a full matrix. NaN counts as zero. */
    public Spy(Matrix matrix) {
        this();
        entries.set(nonzeros(matrix)).rows.set(matrix.rows()).columns.set(matrix.columns());
    }

    /** Draws a full matrix that changes. */
    public Spy(Signal<Matrix> matrix) {
        this();
        entries.bind(matrix.map(Spy::nonzeros));
        rows.bind(matrix.map(Matrix::rows));
        columns.bind(matrix.map(Matrix::columns));
    }

    /** Draws a sparse matrix, from the row, the column and the value of each entry. */
    public Spy(int[] rows, int[] columns, double[] values) {
        this();
        entries.set(converted("Spy.entries", () -> Points.of(Column.of(columns), Column.of(rows), Column.of(values))));
    }

    @Override
    public Backdrop backdrop() {
        return Backdrop.MATRIX;
    }

    @Override
    public boolean fillsAxis() {
        return true;
    }

    @Override
    protected void build() {
        Signal<Points> places = entries.map(all -> Points.of(all.x(), all.y()));
        Scatter markers = add(new Scatter(places));
        markers.marker.set(Marker.FULL_RECT);
        markers.markerSpace.set(Space.DATA);
        markers.markerSize.set(1);
        markers.color.bind(color);
        showInLegend(markers);
        // An entry stays visible where its cell is smaller than a pixel.
        Scatter dots = add(new Scatter(places));
        dots.marker.set(Marker.FULL_RECT);
        dots.markerSize.set(1.5);
        dots.color.bind(color);
        Signal<Points> corners = derive(
                columns,
                rows,
                (width, height) -> Points.of(Column.of(-0.5, width - 0.5), Column.of(-0.5, height - 0.5)));
        add(Spacers.at(corners), corner -> -1);
        describe(i -> "[" + PerElement.text(entries.get().y(), i) + ", "
                + PerElement.text(entries.get().x(), i) + "] = "
                + PerElement.text(entries.get().get(i).z()));
    }

    private static Points nonzeros(Matrix matrix) {
        Column values = matrix.values();
        int[] cells = IntStream.range(0, values.size())
                .filter(i -> Math.abs(values.get(i)) > 0)
                .toArray();
        return Points.generate(
                cells.length,
                3,
                i -> new Point(
                        cells[i] % matrix.columns(), Math.floorDiv(cells[i], matrix.columns()), values.get(cells[i])));
    }

    private static int extent(Column indices) {
        return Math.max(0, (int) (indices.extremes().max() + 1));
    }
}
