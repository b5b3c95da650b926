package dev.plotwire.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable list of 2D or 3D points. Arrays are copied. A point with a NaN or infinite coordinate is a gap. */
public final class Points {
    private static final List<String> NAMES = List.of("x", "y", "z");

    final List<Column> columns;

    Points(List<Column> columns) {
        for (int d = 1; d < columns.size(); d++) {
            if (columns.get(d).size() != columns.get(0).size()) {
                throw new IllegalArgumentException("x has " + columns.get(0).size() + " values but " + NAMES.get(d)
                        + " has " + columns.get(d).size() + ". Pass one value of each per point.");
            }
        }
        this.columns = columns;
    }

    /** Creates 2D points from equally long arrays. */
    public static Points of(double[] x, double[] y) {
        return of(Column.of(x), Column.of(y));
    }

    /** Creates 3D points from equally long arrays. */
    public static Points of(double[] x, double[] y, double[] z) {
        return of(Column.of(x), Column.of(y), Column.of(z));
    }

    /** Creates 2D points from equally long columns. */
    public static Points of(Column x, Column y) {
        return new Points(List.of(x, y));
    }

    /** Creates 3D points from equally long columns. */
    public static Points of(Column x, Column y, Column z) {
        return new Points(List.of(x, y, z));
    }

    /** Creates points from one row each, all with two coordinates or all with three. */
    public static Points of(double[][] rows) {
        int dimensions = rows.length > 0 && rows[0].length == 3 ? 3 : 2;
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != dimensions) {
                throw new IllegalArgumentException("Point " + i + " has " + rows[i].length
                        + " coordinates. Pass one row per point, all with 2 coordinates or all with 3.");
            }
        }
        return new Points(IntStream.range(0, dimensions)
                .mapToObj(d -> Column.generate(rows.length, i -> rows[i][d]))
                .toList());
    }

    /** Returns every combination of an x and a y, with x changing fastest. */
    public static Points grid(Column x, Column y) {
        return grid(List.of(x, y));
    }

    /** Returns every combination of an x, a y and a z, with x changing fastest and z slowest. */
    public static Points grid(Column x, Column y, Column z) {
        return grid(List.of(x, y, z));
    }

    private static Points grid(List<Column> sides) {
        int size = sides.stream().mapToInt(Column::size).reduce(1, Math::multiplyExact);
        List<Column> columns = new ArrayList<>();
        int stride = 1;
        for (Column side : sides) {
            int repeats = stride;
            columns.add(side.pick(size, i -> i / repeats % side.size()));
            stride *= side.size();
        }
        return new Points(columns);
    }

    /** Returns the number of points. */
    public int size() {
        return x().size();
    }

    /** Returns 2 or 3. */
    public int dimensions() {
        return columns.size();
    }

    /** Returns the x coordinates. */
    public Column x() {
        return columns.get(0);
    }

    /** Returns the y coordinates. */
    public Column y() {
        return columns.get(1);
    }

    /** Returns the z coordinates, which are zeros for 2D points. */
    public Column z() {
        return dimensions() == 3 ? columns.get(2) : Column.generate(size(), i -> 0);
    }

    /** Returns the point at an index, counted from 0. */
    public Point get(int index) {
        return new Point(x().get(index), y().get(index), dimensions() == 3 ? z().get(index) : 0);
    }

    /** Returns the function's result for each point, with as many dimensions as these points have. */
    public Points map(UnaryOperator<Point> function) {
        double[][] results = new double[3][size()];
        for (int i = 0; i < size(); i++) {
            Point result = function.apply(get(i));
            results[0][i] = result.x();
            results[1][i] = result.y();
            results[2][i] = result.z();
        }
        return new Points(Stream.of(results).limit(dimensions()).map(Column::of).toList());
    }

    /** Returns these points followed by more of the same dimensions. The cost depends on the new points alone. */
    public Points append(Points more) {
        if (size() == 0) return more;
        if (more.dimensions() != dimensions()) {
            throw new IllegalArgumentException(more.dimensions() + "D points cannot follow " + dimensions()
                    + "D points. Pass " + dimensions() + " coordinates.");
        }
        return new Points(IntStream.range(0, dimensions())
                .mapToObj(d -> columns.get(d).append(more.columns.get(d)))
                .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Points that && columns.equals(that.columns);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }

    @Override
    public String toString() {
        return "Points[" + size() + " in " + dimensions() + "D]";
    }
}
