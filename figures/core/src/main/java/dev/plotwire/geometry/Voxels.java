package dev.plotwire.geometry;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Immutable numbers on a 3D grid, row by row and layer by layer: x changes fastest and z slowest. NaN is a gap. */
public record Voxels(Column values, int columns, int rows, int layers) {
    /** No samples. */
    public static final Voxels NONE = new Voxels(Column.of(), 0, 0, 0);

    /** Requires a value for each place. */
    public Voxels {
        if (columns < 0 || rows < 0 || layers < 0 || (double) columns * rows * layers != values.size())
            throw new IllegalArgumentException(values.size() + " values do not fill " + layers + " layers of " + rows
                    + " rows and " + columns + " columns. Pass one for each place.");
    }

    /** Copies {@code values[layer][row][column]}, with columns along x and layers along z. */
    public static Voxels of(double[][][] values) {
        List<Matrix> layers = Stream.of(values).map(Matrix::of).toList();
        if (layers.isEmpty()) return NONE;
        Matrix first = layers.get(0);
        for (Matrix layer : layers) {
            if (layer.rows() != first.rows() || layer.columns() != first.columns())
                throw new IllegalArgumentException(
                        "One layer is a " + first + " and another a " + layer + ". Pass layers of one size.");
        }
        return new Voxels(
                layers.stream().map(Matrix::values).reduce(Column::append).orElseThrow(),
                first.columns(),
                first.rows(),
                layers.size());
    }

    /** Computes a function at every combination of an x, a y and a z. */
    public static Voxels sample(Column x, Column y, Column z, ToDoubleFunction<Point> function) {
        int perLayer = Math.multiplyExact(x.size(), y.size());
        return new Voxels(
                Column.generate(
                        Math.multiplyExact(perLayer, z.size()),
                        i -> function.applyAsDouble(
                                new Point(x.get(i % x.size()), y.get(i % perLayer / x.size()), z.get(i / perLayer)))),
                x.size(),
                y.size(),
                z.size());
    }

    /** Returns the index of a sample among the values. */
    public int indexOf(int column, int row, int layer) {
        return (Objects.checkIndex(layer, layers) * rows + Objects.checkIndex(row, rows)) * columns
                + Objects.checkIndex(column, columns);
    }
}
