package dev.plotwire.fields.internal;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A field that is blended between vectors on a grid. Outside the grid it is NaN. */
public final class Bilinear implements UnaryOperator<Point> {
    private final double[] x;
    private final double[] y;
    private final Matrix u;
    private final Matrix v;

    public Bilinear(Column x, Column y, Matrix u, Matrix v) {
        Levels.checkRising(x, 2);
        Levels.checkRising(y, 2);
        for (Matrix part : List.of(u, v)) {
            if (part.rows() != y.size() || part.columns() != x.size())
                throw new IllegalArgumentException(
                        "There are " + part.rows() + " rows of " + part.columns() + " values for " + y.size()
                                + " y and " + x.size() + " x. Pass a row per y, with a value per x.");
        }
        this.x = x.toArray();
        this.y = y.toArray();
        this.u = u;
        this.v = v;
    }

    @Override
    public Point apply(Point at) {
        int column = Math.min(x.length - 1, Levels.bandOf(x, at.x(), -1)) - 1;
        int row = Math.min(y.length - 1, Levels.bandOf(y, at.y(), -1)) - 1;
        if (column < 0 || row < 0 || at.x() > x[column + 1] || at.y() > y[row + 1])
            return new Point(Double.NaN, Double.NaN);
        double across = (at.x() - x[column]) / (x[column + 1] - x[column]);
        double up = (at.y() - y[row]) / (y[row + 1] - y[row]);
        ToDoubleFunction<Matrix> blended =
                part -> (1 - up) * ((1 - across) * part.get(row, column) + across * part.get(row, column + 1))
                        + up * ((1 - across) * part.get(row + 1, column) + across * part.get(row + 1, column + 1));
        return new Point(blended.applyAsDouble(u), blended.applyAsDouble(v));
    }
}
