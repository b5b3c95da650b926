package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Doubles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Traces streamlines through a box, and keeps them apart: each claims the cells of a coarse grid that it passes, and
 * ends at a cell that another has.
 */
public record Streamlines(Points points, Column speeds, Column owners, List<Integer> middles) {
    private static final double STEPS_PER_CELL = 4;
    private static final int SHORTEST_STEPS = 10;
    private static final Point GAP = new Point(Double.NaN, Double.NaN, Double.NaN);

    /** Takes two corners, and the cells along each side. In 2 dimensions z is ignored. */
    public static Streamlines of(UnaryOperator<Point> field, Point low, Point high, int dimensions, int cells) {
        var tracer = new Tracer(field, low, high.minus(low), dimensions, cells);
        List<Point> all = new ArrayList<>();
        var owners = new Doubles();
        List<Integer> middles = new ArrayList<>();
        for (Point seed : tracer.seeds()) {
            List<Point> line = tracer.lineThrough(seed);
            if (line.isEmpty()) continue;
            middles.add(all.size() + line.size() / 2);
            line.forEach(unit -> all.add(tracer.data(unit)));
            all.add(GAP);
            while (owners.size() < all.size()) owners.add(middles.size() - 1);
        }
        return new Streamlines(
                Points.generate(all.size(), dimensions, all::get),
                Column.generate(
                        all.size(),
                        i -> Double.isNaN(all.get(i).x())
                                ? Double.NaN
                                : field.apply(all.get(i)).length()),
                owners.toColumn(),
                middles);
    }

    /** Works in a box from 0 to 1. */
    private static final class Tracer {
        private final UnaryOperator<Point> field;
        private final Point low;
        private final Point size;
        private final int dimensions;
        private final int cells;
        private final BitSet claimed = new BitSet();

        Tracer(UnaryOperator<Point> field, Point low, Point size, int dimensions, int cells) {
            this.field = field;
            this.low = low;
            this.size = size;
            this.dimensions = dimensions;
            this.cells = cells;
        }

        /** From the rim inward, which gives long lines first. */
        List<Point> seeds() {
            Column centers = Column.generate(cells, i -> (i + 0.5) / cells);
            Points grid = dimensions == 3 ? Points.grid(centers, centers, centers) : Points.grid(centers, centers);
            return IntStream.range(0, grid.size())
                    .mapToObj(grid::get)
                    .sorted(Comparator.comparingDouble(at -> -Math.max(Math.abs(at.x() - 0.5), Math.abs(at.y() - 0.5))))
                    .toList();
        }

        List<Point> lineThrough(Point seed) {
            if (claimed.get(cellOf(seed))) return List.of();
            List<Integer> own = new ArrayList<>(List.of(cellOf(seed)));
            claimed.set(cellOf(seed));
            List<Point> line = follow(seed, -1, own);
            Collections.reverse(line);
            line.add(seed);
            line.addAll(follow(seed, 1, own));
            if (line.size() >= Math.min(SHORTEST_STEPS, 2 * cells)) return line;
            own.forEach(claimed::clear);
            return List.of();
        }

        private List<Point> follow(Point seed, int sign, List<Integer> own) {
            List<Point> line = new ArrayList<>();
            double step = sign / (STEPS_PER_CELL * cells);
            Point at = seed;
            for (int inCell = 0; inCell < 4 * STEPS_PER_CELL; inCell++) {
                Point next = stepped(at, step);
                if (!isInside(next)) break;
                if (cellOf(next) != cellOf(at)) {
                    if (claimed.get(cellOf(next))) break;
                    claimed.set(cellOf(next));
                    own.add(cellOf(next));
                    inCell = 0;
                }
                line.add(next);
                at = next;
            }
            return line;
        }

        /** The classic Runge-Kutta step. At a sink, where the way turns back, it gives a gap. */
        private Point stepped(Point at, double step) {
            Point first = wayAt(at);
            Point second = wayAt(at.plus(first.times(step / 2)));
            Point third = wayAt(at.plus(second.times(step / 2)));
            Point fourth = wayAt(at.plus(third.times(step)));
            return first.dot(fourth) > 0
                    ? at.plus(
                            first.plus(second.plus(third).times(2)).plus(fourth).times(step / 6))
                    : GAP;
        }

        private Point wayAt(Point unit) {
            if (!isInside(unit)) return GAP;
            Point velocity = field.apply(data(unit));
            var way = new Point(
                    velocity.x() / size.x(), velocity.y() / size.y(), dimensions == 3 ? velocity.z() / size.z() : 0);
            return way.times(1 / way.length());
        }

        Point data(Point unit) {
            return low.plus(new Point(unit.x() * size.x(), unit.y() * size.y(), unit.z() * size.z()));
        }

        private static boolean isInside(Point at) {
            return Math.min(at.x(), Math.min(at.y(), at.z())) >= 0 && Math.max(at.x(), Math.max(at.y(), at.z())) < 1;
        }

        private int cellOf(Point at) {
            return (int) (at.x() * cells) + cells * ((int) (at.y() * cells) + cells * (int) (at.z() * cells));
        }
    }
}
