package dev.plotwire.internal.scene.primitives;

import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.limits.Overhangs;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.MarkerShape;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.text.internal.TextMetrics;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures what is sized in pixels, for the automatic limits of a flat or a polar axis. */
public final class PixelExtents {
    /** More markers than this are all taken to be as large as the largest. */
    private static final int MOST_MEASURED = 2000;
    /** From the bottom of a line to its baseline, in font sizes. */
    private static final double DESCENT = 0.25;

    /** A text that nearly touches a tick mark would read as part of it. */
    private static final double TEXT_MARGIN = 2;

    /** The pixels that something takes in any direction from its point. */
    public record Reach(Vec2 point, double pixels) {}

    private PixelExtents() {}

    /** Returns the overhangs along x and along y. */
    public static List<Overhangs> of(Primitive primitive, CoordinateSystem coordinates) {
        if (primitive instanceof Primitive.TextNode text && text.pose().units() == Units.PIXEL)
            return eachOf(text.points(), text.pose(), coordinates, i -> boxOf(text, i));
        if (!(primitive instanceof Primitive.MarkersNode markers)
                || markers.pose().units() != Units.PIXEL
                || markers.points().size() == 0) return List.of(Overhangs.NONE, Overhangs.NONE);
        List<Rect> shapes = markers.shapes().stream().map(PixelExtents::boxOf).toList();
        double rim = markers.stroke().width() + markers.glow().width();
        ChunkedArray widths = markers.widths();
        ChunkedArray heights = Objects.requireNonNullElse(markers.heights(), widths);
        if (markers.points().size() <= MOST_MEASURED && !areAlike(markers)) {
            return eachOf(markers.points(), markers.pose(), coordinates, i -> {
                Rect unit = shapes.get((int) markers.shapeIndices().amountAt(i));
                double width = widths.amountAt(i);
                double height = heights.amountAt(i);
                return new Rect(unit.left() * width, unit.right() * width, unit.bottom() * height, unit.top() * height)
                        .grown(rim);
            });
        }
        double reach = shapes.stream()
                .mapToDouble(box -> Math.max(Math.max(-box.left(), box.right()), Math.max(-box.bottom(), box.top())))
                .max()
                .orElse(0);
        Bounds bounds = Bounds.of(markers.points().arrays());
        return IntStream.range(0, 2)
                .mapToObj(d -> {
                    // On a curved axis, a corner of a box may point at the rim.
                    double radius = coordinates.isCurved() && markers.heights() != null
                            ? reach
                                    * Math.hypot(
                                            widths.extent().max(),
                                            heights.extent().max())
                            : reach * (d == 0 ? widths : heights).extent().max();
                    Interval ends = ScaledLimits.shown(coordinates.scale(d), bounds.along(d));
                    return radius > 0
                            ? new Overhangs(DoubleStream.of(ends.low(), ends.high())
                                    .mapToObj(end -> new Overhangs.Overhang(end, radius + rim, radius + rim))
                                    .toList())
                            : Overhangs.NONE;
                })
                .toList();
    }

    /** Returns for each point how many pixels its marker or text stands out on a curved axis; nothing for very many. */
    public static List<Reach> reachesOf(Primitive primitive, CoordinateSystem coordinates) {
        if (!(primitive instanceof Primitive.PointPrimitive drawn) || drawn.elementCount() > MOST_MEASURED)
            return List.of();
        List<Overhangs> both = of(primitive, coordinates);
        List<Overhangs.Overhang> xs = both.get(0).all();
        List<Overhangs.Overhang> ys = both.get(1).all();
        if (xs.isEmpty() || ys.isEmpty()) return List.of();
        if (primitive instanceof Primitive.MarkersNode markers && areAlike(markers))
            return IntStream.range(0, drawn.elementCount())
                    .mapToObj(
                            i -> new Reach(drawn.points().get(i).xy(), xs.get(0).after()))
                    .toList();
        return IntStream.range(0, xs.size())
                .mapToObj(i -> new Reach(
                        new Vec2(xs.get(i).value(), ys.get(i).value()),
                        xs.get(i).after()))
                .toList();
    }

    private static boolean areAlike(Primitive.MarkersNode markers) {
        return isPlain(markers.pose())
                && Stream.of(markers.widths(), markers.heights(), markers.shapeIndices())
                        .allMatch(each -> each == null || each.length() <= 1);
    }

    private static boolean isPlain(Pose pose) {
        return pose.directions() == null
                && Stream.of(pose.rotations(), pose.xOffsets(), pose.yOffsets())
                        .allMatch(each -> each.length() == 1 && each.get(0) == 0);
    }

    private static List<Overhangs> eachOf(
            Coordinates points, Pose pose, CoordinateSystem coordinates, IntFunction<Rect> boxOf) {
        List<Overhangs.Overhang> across = new ArrayList<>();
        List<Overhangs.Overhang> up = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vec3 point = points.get(i);
            if (!point.isFinite()) continue;
            Rect box = boxOf.apply(i);
            if (!(box.width() > 0)) continue;
            double angle = pose.rotations().amountAt(i);
            var xs = new DoubleSummaryStatistics();
            var ys = new DoubleSummaryStatistics();
            double farthest = 0;
            for (Vec2 corner : box.corners()) {
                double x = pose.xOffsets().amountAt(i) + corner.x() * Math.cos(angle) - corner.y() * Math.sin(angle);
                double y = pose.yOffsets().amountAt(i) + corner.x() * Math.sin(angle) + corner.y() * Math.cos(angle);
                Vec2 heading = headingOf(pose, i);
                xs.accept(x * heading.x() - y * heading.y());
                ys.accept(x * heading.y() + y * heading.x());
                farthest = Math.max(farthest, Math.hypot(x, y));
            }
            // A viewer can turn a curved axis, so any corner may come to point at its rim.
            if (coordinates.isCurved()) {
                across.add(new Overhangs.Overhang(point.x(), 0, farthest));
                up.add(new Overhangs.Overhang(point.y(), 0, farthest));
                continue;
            }
            across.add(new Overhangs.Overhang(point.x(), -xs.getMin(), xs.getMax()));
            up.add(new Overhangs.Overhang(point.y(), -ys.getMin(), ys.getMax()));
        }
        return List.of(new Overhangs(across), new Overhangs(up));
    }

    /** The direction in data units stands in for that on the screen, which is not known before the limits are. */
    private static Vec2 headingOf(Pose pose, int index) {
        Coordinates directions = pose.directions();
        if (directions == null || index >= directions.size()) return new Vec2(1, 0);
        double angle = Math.atan2(directions.y().get(index), directions.x().get(index));
        return Double.isNaN(angle) ? new Vec2(1, 0) : Vec2.ORIGIN.moved(angle, 1);
    }

    private static Rect boxOf(Primitive.TextNode node, int index) {
        Rect lines = linesOf(node, index, node.fontSizes().amountAt(index));
        return lines.width() == 0 ? lines : lines.grown(TEXT_MARGIN);
    }

    /** Returns the box of one text's lines around its anchor, before it is turned. */
    public static Rect linesOf(Primitive.TextNode node, int index, double fontSize) {
        Dimensions size = TextMetrics.measure(
                node.texts().get(index % node.texts().size()), new TextStyle(fontSize, false, new Rgba(0)));
        if (size.width() == 0) return new Rect(0, 0, 0, 0);
        double line = TextMetrics.LINE_HEIGHT * fontSize;
        double height = line + (size.height() - line) * node.setting().lineHeight();
        Primitive.TextAnchor anchor =
                node.setting().anchors().get(index % node.setting().anchors().size());
        double left = -anchor.x() * size.width();
        double bottom = anchor.y() == null ? -DESCENT * fontSize : -anchor.y() * height;
        return new Rect(left, left + size.width(), bottom, bottom + height);
    }

    private static Rect boxOf(MarkerShape shape) {
        if (!(shape instanceof MarkerShape.PolygonShape polygon)) return new Rect(-0.5, 0.5, -0.5, 0.5);
        var xs = new DoubleSummaryStatistics();
        var ys = new DoubleSummaryStatistics();
        for (List<Double> ring : polygon.rings()) {
            for (int i = 0; i < ring.size(); i++) (i % 2 == 0 ? xs : ys).accept(ring.get(i));
        }
        return new Rect(xs.getMin(), xs.getMax(), ys.getMin(), ys.getMax()).grown(polygon.radius());
    }
}
