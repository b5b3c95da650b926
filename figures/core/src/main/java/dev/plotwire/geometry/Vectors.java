package dev.plotwire.geometry;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A direction at each of some points, in data units. There are equally many of both, with the same dimensions.
 *
 * @param endsGiven whether each direction leads to a given end, so that an arrow joins the two however it is aligned
 */
public record Vectors(Points points, Points directions, boolean endsGiven) {
    /** Checks that points and directions match. */
    public Vectors {
        checkMatch(points, directions, "direction");
    }

    /** Pairs points with their directions. */
    public static Vectors of(Points points, Points directions) {
        return new Vectors(points, directions, false);
    }

    /** Pairs starts with their ends. */
    public static Vectors between(Points starts, Points ends) {
        checkMatch(starts, ends, "end");
        return new Vectors(starts, of(ends, starts).ends(-1), true);
    }

    /** Puts a direction at each point of a grid. The matrices have a column per x and a row per y. */
    public static Vectors grid(Column x, Column y, Matrix u, Matrix v) {
        for (Matrix component : List.of(u, v)) {
            if (component.columns() != x.size() || component.rows() != y.size()) {
                throw new IllegalArgumentException("A " + component + " does not suit " + x.size() + " x values and "
                        + y.size() + " y values. Pass a row per y and a column per x.");
            }
        }
        return of(Points.grid(x, y), Points.of(u.values(), v.values()));
    }

    /** Evaluates a field at each point, for example on a {@link Points#grid}. */
    public static Vectors sample(Points points, UnaryOperator<Point> field) {
        return of(points, points.map(field));
    }

    /** Returns the number of vectors. */
    public int size() {
        return points.size();
    }

    /** Returns these vectors with directions of length 1. One of length 0 stays so. */
    public Vectors normalized() {
        return of(points, directions.map(Point::normalized));
    }

    /** Returns each point moved by a multiple of its direction. */
    public Points ends(double factor) {
        return new Points(IntStream.range(0, points.dimensions())
                .mapToObj(d -> moved(points.columns.get(d), directions.columns.get(d), factor))
                .toList());
    }

    /** Returns the length of each direction. */
    public Column lengths() {
        return Column.generate(size(), i -> directions.get(i).length());
    }

    private static Column moved(Column values, Column steps, double factor) {
        return values.withValues(Column.generate(values.size(), i -> values.get(i) + factor * steps.get(i)));
    }

    private static void checkMatch(Points points, Points others, String noun) {
        if (points.size() != others.size()) {
            throw new IllegalArgumentException("There are " + others.size() + " " + noun + "s for " + points.size()
                    + " points. Pass one " + noun + " per point.");
        }
        if (points.dimensions() != others.dimensions()) {
            throw new IllegalArgumentException("The points are " + points.dimensions() + "D but the " + noun + "s are "
                    + others.dimensions() + "D. Give both the same dimensions.");
        }
    }
}
