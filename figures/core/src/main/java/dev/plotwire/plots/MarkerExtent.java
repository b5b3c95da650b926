package dev.plotwire.plots;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.transforms.Rotation;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far markers that are sized in data units stand out from their points. */
final class MarkerExtent {
    private MarkerExtent() {}

    /** Returns the most that a box of some half sides reaches along x, y and z, once it is sized, scaled and turned. */
    static double[] ofTurnedBoxes(double[] halves, Column sizes, Points scales, List<Rotation> turns) {
        double[] reach = new double[3];
        int count = IntStream.of(sizes.size(), scales.size(), turns.size())
                .filter(size -> size != 1)
                .min()
                .orElse(1);
        for (int i = 0; i < count; i++) {
            double size = sizes.get(i % sizes.size());
            Point scale = scales.get(i % scales.size());
            Rotation turn = turns.get(i % turns.size());
            List<Point> sides = Stream.of(
                            new Point(halves[0] * scale.x(), 0),
                            new Point(0, halves[1] * scale.y()),
                            new Point(0, 0, halves[2] * scale.z()))
                    .map(turn::apply)
                    .toList();
            double[] own = Stream.<ToDoubleFunction<Point>>of(Point::x, Point::y, Point::z)
                    .mapToDouble(along -> size
                            * sides.stream().mapToDouble(along).map(Math::abs).sum())
                    .toArray();
            for (int d = 0; d < 3; d++) if (Double.isFinite(own[d])) reach[d] = Math.max(reach[d], own[d]);
        }
        return reach;
    }

    /** Returns the points moved back and moved on by the reach. */
    static List<Points> around(Points points, double... reach) {
        return Stream.of(-1, 1)
                .map(side -> points.map(
                        at -> new Point(at.x() + side * reach[0], at.y() + side * reach[1], at.z() + side * reach[2])))
                .toList();
    }
}
