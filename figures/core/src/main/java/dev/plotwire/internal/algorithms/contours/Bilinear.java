package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A vector field that is interpolated bilinearly on a grid. Outside the grid it is NaN. */
public final class Bilinear implements UnaryOperator<Point> {
    /** Falling coordinates are mirrored, so that they rise. */
    private final double xSign;

    private final double ySign;
    private final double[] x;
    private final double[] y;
    private final Matrix u;
    private final Matrix v;

    public Bilinear(Column x, Column y, Matrix u, Matrix v) {
        xSign = signOf(x);
        ySign = signOf(y);
        for (Matrix part : List.of(u, v)) {
            if (part.rows() != y.size() || part.columns() != x.size())
                throw new IllegalArgumentException(
                        "There are " + part.rows() + " rows of " + part.columns() + " values for " + y.size()
                                + " y and " + x.size() + " x. Pass a row per y, with a value per x.");
        }
        this.x = x.map(value -> xSign * value).toArray();
        this.y = y.map(value -> ySign * value).toArray();
        this.u = u;
        this.v = v;
    }

    private static double signOf(Column values) {
        double sign = values.size() > 1 && values.get(1) < values.get(0) ? -1 : 1;
        if (values.size() < 2
                || !IntStream.range(1, values.size())
                        .allMatch(i -> sign * (values.get(i) - values.get(i - 1)) > 0
                                && Double.isFinite(values.get(i) - values.get(i - 1))))
            throw new IllegalArgumentException("Pass 2 or more finite coordinates that only rise or only fall.");
        return sign;
    }

    @Override
    public Point apply(Point given) {
        var at = new Point(xSign * given.x(), ySign * given.y());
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
