package dev.plotwire.plots;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.support.RowMajor;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The grid that a list of (x, y, z) fills. */
record ListedCells(Column x, Column y, Matrix z) {
    static ListedCells of(Points listed) {
        double[] x = distinct(listed.x());
        double[] y = distinct(listed.y());
        double[] cells = new double[RowMajor.sizeOf(y.length, x.length)];
        Arrays.fill(cells, Double.NaN);
        for (int i = 0; i < listed.size(); i++) {
            Point cell = listed.get(i);
            int column = Arrays.binarySearch(x, cell.x() + 0.0);
            int row = Arrays.binarySearch(y, cell.y() + 0.0);
            if (column >= 0 && row >= 0) cells[row * x.length + column] = cell.z();
        }
        return new ListedCells(
                Column.of(x),
                Column.of(y),
                Matrix.generate(y.length, x.length, (row, column) -> cells[row * x.length + column]));
    }

    private static double[] distinct(Column values) {
        return DoubleStream.of(values.toArray())
                .filter(Double::isFinite)
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }
}
