package dev.plotwire.plots.series;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ColumnAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.MatrixAttr;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.TextsAttr;
import dev.plotwire.signals.Signal;
import java.util.function.IntUnaryOperator;

/** Draws a line for each row of a matrix. Its elements are its rows. */
public final class Series extends Recipe<Series> {
    /** A row of values per line. */
    public final MatrixAttr<Series> y = new MatrixAttr<>(this, "y");

    /** The x of each column. Default: 0, 1, 2 and so on. */
    public final ColumnAttr<Series> x = column("x", y.map(all -> Column.generate(all.columns(), i -> i)));

    /** A name per line, which a legend lists unless the plot has a label. Default: none. */
    public final TextsAttr<Series> names = new TextsAttr<>(this, "names");

    /** One color, or a color or number per line. Default: the palette's colors in turn. */
    public final ColorAttr<Series> color = color(
            "color",
            Signal.computed(() -> PerElement.byName(
                    names.get(),
                    y.get().rows(),
                    token(Theme.PALETTE)
                            .get()
                            .continuedOn(token(Theme.BACKGROUND).get()))));

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<Series> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The size of a marker at each point, in pixels. Default: 0, for none. */
    public final NumberAttr<Series> markerSize = size("markerSize", 0);

    private Series() {
        onePer(y, Matrix::rows, "rows", names, color);
        onePer(y, Matrix::columns, "columns", x);
    }

    /** Draws each row over 0, 1, 2 and so on. */
    public Series(double[][] y) {
        this();
        this.y.set(y);
    }

    /** Draws each row over the same x. */
    public Series(double[] x, double[][] y) {
        this(y);
        this.x.set(Column.of(x));
    }

    /** Draws each row over the same x. */
    public Series(Column x, Matrix y) {
        this();
        this.y.set(y).x.set(x);
    }

    /** Draws rows that change. */
    public Series(Signal<Matrix> y) {
        this();
        this.y.bind(y);
    }

    @Override
    protected void build() {
        Signal<Paths> paths = derive(x, y, Series::paths);
        Signal<Coloring> colors = derive(paths, color, Paths::spread);
        IntUnaryOperator rowOf = point -> paths.get().ownerOf(point);
        Lines line = add(new Lines(paths.map(Paths::points)), rowOf);
        line.color.bind(colors);
        line.lineWidth.bind(lineWidth);
        Scatter markers = add(new Scatter(paths.map(Paths::points)), rowOf);
        markers.color.bind(colors);
        markers.markerSize.bind(markerSize);
        markers.visible.bind(markerSize.map(size -> size > 0));
    }

    private static Paths paths(Column x, Matrix y) {
        var paths = new Paths.Builder(x, y.values(), false);
        for (int row = 0; row < y.rows(); row++) {
            for (int column = 0; column < y.columns(); column++)
                paths.add(row, PerElement.of(x, column), y.get(row, column));
            paths.gap();
        }
        return paths.build();
    }
}
