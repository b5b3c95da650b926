package dev.plotwire.plots.notes;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.plots.Marker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** The markers that draw the parts of notes whose size is in pixels. */
final class Glyphs {
    private static final int ARC_STEPS = 6;

    private Glyphs() {}

    /** Returns an arrow to the left, for a marker size of its length, that stops short at both ends. */
    static Marker arrow(double length, double tipGap, double tailGap, double width) {
        double size = length > 1 ? length : 1;
        double tip = Math.min(tipGap, size / 4) - size / 2;
        double tail = size / 2 - Math.min(tailGap, size / 4);
        double head = Math.min(4 + 3 * width, (tail - tip) / 2);
        return marker(
                size,
                List.of(
                        new Point(tip, 0),
                        new Point(tip + head, -0.4 * head),
                        new Point(tip + head, -width / 2),
                        new Point(tail, -width / 2),
                        new Point(tail, width / 2),
                        new Point(tip + head, width / 2),
                        new Point(tip + head, 0.4 * head)));
    }

    static double hookSize(double depth, double width) {
        return 2 * (depth + width + 1);
    }

    /**
     * Returns those at a brace's start, on both sides of its middle, and at its end, for a brace that runs to the
     * right.
     */
    static List<Marker> hooks(boolean isCurly, double depth, double width) {
        double size = hookSize(depth, width);
        double half = width / 2;
        if (!isCurly) {
            DoubleFunction<List<Point>> downTo = bottom -> List.of(
                    new Point(-half, half), new Point(-half, bottom), new Point(half, bottom), new Point(half, half));
            Marker tick = marker(size, downTo.apply(-depth));
            Marker joint = marker(size, downTo.apply(-half));
            return List.of(tick, joint, joint, tick);
        }
        return Stream.of(new Point(1, -1), new Point(-1, 1), new Point(1, 1), new Point(-1, -1))
                .map(way -> {
                    List<Point> outline = new ArrayList<>();
                    for (int i = 0; i < 2 * (ARC_STEPS + 1); i++) {
                        double angle = Math.PI / 2 * Math.min(i, 2 * ARC_STEPS + 1 - i) / ARC_STEPS;
                        double radius = i <= ARC_STEPS ? depth + half : Math.max(0, depth - half);
                        outline.add(new Point(
                                way.x() * (depth - radius * Math.cos(angle)),
                                way.y() * (depth - radius * Math.sin(angle))));
                    }
                    return marker(size, outline);
                })
                .toList();
    }

    private static Marker marker(double size, List<Point> pixels) {
        return Marker.of(
                Polygon.of(Points.generate(pixels.size(), 2, i -> pixels.get(i).times(1 / size))));
    }
}
