package dev.plotwire.graphs;

import dev.plotwire.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** An edge as a chain of pieces, each the two ends of a segment or the four controls of a cubic. */
record EdgePath(List<List<Point>> pieces) {
    private static final int CUBIC_STEPS = 60;

    static EdgePath straight(Point from, Point to) {
        return new EdgePath(List.of(List.of(from, to)));
    }

    /** Returns a curve whose middle lies a distance to the left of the straight line. */
    static EdgePath bent(Point from, Point to, double distance) {
        double span = to.minus(from).length();
        if (span == 0) return cubic(from, from, to, to);
        Point along = to.minus(from).normalized();
        Point aside = new Point(-along.y(), along.x()).times(4 * distance / 3);
        // Between close nodes the handles would grow without end.
        Point handle = along.times(Math.max(-Math.abs(distance), (span * span - 4 * distance * distance) / (3 * span)));
        return cubic(from, from.plus(handle).plus(aside), to.minus(handle).plus(aside), to);
    }

    static EdgePath along(Point from, Point to, Tangents tangents) {
        double span = to.minus(from).length();
        return cubic(
                from,
                from.plus(tangents.leaving().normalized().times(tangents.leavingFactor() * span)),
                to.minus(tangents.arriving().normalized().times(tangents.arrivingFactor() * span)),
                to);
    }

    static EdgePath loop(Point at, double size, double direction, double opening) {
        double handle = size / (0.75 * Math.cos(opening / 2));
        DoubleFunction<Point> control = angle -> at.plus(new Point(Math.cos(angle), Math.sin(angle)).times(handle));
        return cubic(at, control.apply(direction - opening / 2), control.apply(direction + opening / 2), at);
    }

    /** Returns straight runs with rounded corners, each of which takes at most its share of the runs beside it. */
    static EdgePath rounded(List<Point> stops, double radius) {
        List<List<Point>> pieces = new ArrayList<>();
        int last = stops.size() - 1;
        Point from = stops.get(0);
        for (int i = 1; i < last; i++) {
            Point corner = stops.get(i);
            Point in = corner.minus(stops.get(i - 1));
            Point out = stops.get(i + 1).minus(corner);
            double reach =
                    Math.min(radius, Math.min(in.length() / (i == 1 ? 1 : 2), out.length() / (i == last - 1 ? 1 : 2)));
            Point back = in.normalized().times(reach);
            Point on = out.normalized().times(reach);
            pieces.add(List.of(from, corner.minus(back)));
            from = corner.plus(on);
            if (radius > 0)
                pieces.add(
                        List.of(corner.minus(back), corner.minus(back.times(0.25)), corner.plus(on.times(0.25)), from));
        }
        pieces.add(List.of(from, stops.get(last)));
        return new EdgePath(pieces);
    }

    /** The natural cubic spline through three or more stops. */
    static EdgePath spline(List<Point> stops, Tangents tangents) {
        int count = stops.size() - 1;
        double[] diagonal = new double[count];
        Point[] first = new Point[count];
        diagonal[0] = 2;
        first[0] = stops.get(0).plus(stops.get(1).times(2));
        for (int i = 1; i < count; i++) {
            boolean isLast = i == count - 1;
            double share = (isLast ? 2 : 1) / diagonal[i - 1];
            diagonal[i] = (isLast ? 7 : 4) - share;
            first[i] = stops.get(i)
                    .times(isLast ? 8 : 4)
                    .plus(stops.get(i + 1).times(isLast ? 1 : 2))
                    .minus(first[i - 1].times(share));
        }
        Point[] second = new Point[count];
        for (int i = count - 1; i >= 0; i--) {
            first[i] = (i == count - 1 ? first[i] : first[i].minus(first[i + 1])).times(1 / diagonal[i]);
            second[i] = i == count - 1
                    ? stops.get(count).plus(first[i]).times(0.5)
                    : stops.get(i + 1).times(2).minus(first[i + 1]);
        }
        if (tangents.isGiven()) {
            first[0] = handle(stops.get(0), stops.get(1), tangents.leaving(), tangents.leavingFactor());
            second[count - 1] =
                    handle(stops.get(count), stops.get(count - 1), tangents.arriving(), -tangents.arrivingFactor());
        }
        return new EdgePath(IntStream.range(0, count)
                .mapToObj(i -> List.of(stops.get(i), first[i], second[i], stops.get(i + 1)))
                .toList());
    }

    Point at(double t) {
        return on(pieceAt(t), shareAt(t));
    }

    Point tangentAt(double t) {
        List<Point> piece = pieceAt(t);
        double share = shareAt(t);
        Point tangent = on(piece, share + 1e-6).minus(on(piece, share - 1e-6)).normalized();
        return tangent.length() > 0 ? tangent : at(1).minus(at(0));
    }

    /** Returns the points that draw it. Their number does not depend on where the nodes are. */
    List<Point> drawn() {
        if (pieces.size() == 1 && pieces.get(0).size() == 2) return pieces.get(0);
        List<Point> points = new ArrayList<>(List.of(at(0)));
        for (List<Point> piece : pieces) {
            int steps = piece.size() == 2 ? 1 : CUBIC_STEPS;
            for (int step = 1; step <= steps; step++) points.add(on(piece, (double) step / steps));
        }
        return points;
    }

    private List<Point> pieceAt(double t) {
        return pieces.get(Math.min(pieces.size() - 1, (int) (t * pieces.size())));
    }

    private double shareAt(double t) {
        return t * pieces.size() - Math.min(pieces.size() - 1, (int) (t * pieces.size()));
    }

    private static Point on(List<Point> piece, double share) {
        double rest = 1 - share;
        if (piece.size() == 2) return piece.get(0).times(rest).plus(piece.get(1).times(share));
        return piece.get(0)
                .times(rest * rest * rest)
                .plus(piece.get(1).times(3 * rest * rest * share))
                .plus(piece.get(2).times(3 * rest * share * share))
                .plus(piece.get(3).times(share * share * share));
    }

    private static Point handle(Point end, Point next, Point direction, double factor) {
        Point unit = direction.normalized();
        return end.plus(unit.times(factor * Math.abs(next.minus(end).dot(unit))));
    }

    private static EdgePath cubic(Point... controls) {
        return new EdgePath(List.of(List.of(controls)));
    }
}
