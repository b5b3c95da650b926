package dev.plotwire.geometry;

import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.protocol.scene.Coordinates;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable list of 2D or 3D points. Arrays are copied. A point with a NaN or infinite coordinate is a gap. */
public final class Points {
    private static final List<String> NAMES = List.of("x", "y", "z");

    /** No points. */
    public static final Points NONE = of(Column.of(), Column.of());

    static {
        GeometryAccess.COORDINATES.install(points -> new Coordinates(
                points.x().values, points.y().values, points.dimensions() == 3 ? points.z().values : null));
    }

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

    /** Creates 2D points, or 3D ones if any z is not 0. */
    public static Points of(Point... points) {
        Column x = Column.generate(points.length, i -> points[i].x());
        Column y = Column.generate(points.length, i -> points[i].y());
        boolean flat = Stream.of(points).allMatch(point -> point.z() == 0);
        return flat ? of(x, y) : of(x, y, Column.generate(points.length, i -> points[i].z()));
    }

    /** Computes a point for each index from 0 to {@code size - 1}, in order. In 2 dimensions, z is dropped. */
    public static Points generate(int size, int dimensions, IntFunction<Point> pointAt) {
        if (dimensions != 2 && dimensions != 3)
            throw new IllegalArgumentException("Points have 2 or 3 dimensions, not " + dimensions + ".");
        double[][] results = new double[3][size];
        for (int i = 0; i < size; i++) {
            Point result = pointAt.apply(i);
            results[0][i] = result.x();
            results[1][i] = result.y();
            results[2][i] = result.z();
        }
        return new Points(Stream.of(results).limit(dimensions).map(Column::of).toList());
    }

    /** Returns lists of points one after another, in 3D if any is. */
    public static Points join(List<Points> parts) {
        int dimensions = parts.stream().mapToInt(Points::dimensions).max().orElse(2);
        return new Points(IntStream.range(0, dimensions)
                .mapToObj(d -> Column.join(parts.stream()
                        .map(part -> d < 2 ? part.columns.get(d) : part.z())
                        .toList()))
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
            columns.add(side.repeated(stride, size));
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

    /** Returns these points with a z, which is 0 if they are 2D. */
    public Points in3d() {
        return dimensions() == 3 ? this : of(x(), y(), z());
    }

    /** Computes which of these points stands at each index from 0 to {@code size - 1}. */
    public Points pick(int size, IntUnaryOperator indexAt) {
        return new Points(
                columns.stream().map(column -> column.pick(size, indexAt)).toList());
    }

    /** Returns the function's result for each point, with as many dimensions as these points have. */
    public Points map(UnaryOperator<Point> function) {
        return generate(size(), dimensions(), i -> function.apply(get(i)));
    }

    /** Returns these points followed by more of the same dimensions. The cost depends on the new points alone. */
    public Points append(Points more) {
        return size() == 0 ? more : changed(more, Column::append);
    }

    /** Returns the last points, or all if there are no more. Nothing is copied. */
    public Points last(int count) {
        return new Points(columns.stream().map(column -> column.last(count)).toList());
    }

    /** Returns the last points, without the categories that only earlier ones had; see {@link Column#keepLast}. */
    public Points keepLast(int count) {
        return new Points(columns.stream().map(column -> column.keepLast(count)).toList());
    }

    /** Returns a copy with some points replaced, from an index on. The cost depends on the new points alone. */
    public Points with(int at, Points others) {
        return changed(dimensions() == 3 ? others.in3d() : others, (own, other) -> own.with(at, other));
    }

    private Points changed(Points others, BinaryOperator<Column> change) {
        if (others.dimensions() != dimensions()) {
            throw new IllegalArgumentException(others.dimensions() + "D points cannot follow " + dimensions()
                    + "D points. Pass " + dimensions() + " coordinates.");
        }
        return new Points(IntStream.range(0, dimensions())
                .mapToObj(d -> change.apply(columns.get(d), others.columns.get(d)))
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
