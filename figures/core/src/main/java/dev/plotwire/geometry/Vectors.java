package dev.plotwire.geometry;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A direction at each of some points, in data units. There are equally many of both, with the same dimensions. */
public record Vectors(Points points, Points directions) {
    /** Checks that points and directions match. */
    public Vectors {
        if (points.size() != directions.size()) {
            throw new IllegalArgumentException("There are " + directions.size() + " directions for " + points.size()
                    + " points. Pass one direction per point.");
        }
        if (points.dimensions() != directions.dimensions()) {
            throw new IllegalArgumentException("The points are " + points.dimensions() + "D but the directions are "
                    + directions.dimensions() + "D. Give both the same dimensions.");
        }
    }

    /** Pairs points with their directions. */
    public static Vectors of(Points points, Points directions) {
        return new Vectors(points, directions);
    }

    /** Evaluates a field at each point, for example on a {@link Points#grid}. */
    public static Vectors sample(Points points, UnaryOperator<Point> field) {
        return new Vectors(points, points.map(field));
    }

    /** Returns the number of vectors. */
    public int size() {
        return points.size();
    }

    /** Returns these vectors with directions of length 1. One of length 0 stays so. */
    public Vectors normalized() {
        return new Vectors(
                points,
                directions.map(d ->
                        d.length() == 0 ? d : new Point(d.x() / d.length(), d.y() / d.length(), d.z() / d.length())));
    }

    /** Returns each point moved by a multiple of its direction. */
    public Points ends(double factor) {
        return new Points(IntStream.range(0, points.dimensions())
                .mapToObj(d -> Column.generate(
                        size(),
                        i -> points.columns.get(d).get(i)
                                + factor * directions.columns.get(d).get(i)))
                .toList());
    }

    /** Returns the length of each direction. */
    public Column lengths() {
        return Column.generate(size(), i -> directions.get(i).length());
    }
}
