package dev.plotwire.internal.scene.texts;

import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.internal.scene.layers.Layers;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.TextAnchor;
import dev.plotwire.protocol.scene.Primitive.TextNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves a pie's labels around its rim, in their order, until they are apart. A line ties each moved one to its slice.
 */
final class PieLabels {
    private static final int MOST_LABELS = 40;
    /** The radians by which two neighbors part in a round. */
    private static final double STEP = 0.01;

    private static final int MOST_ROUNDS = 300;
    /** The line to a label that lay farther around would cross the pie. */
    private static final double MOST_SHIFT = 0.75;
    /** A label that moves less still stands at its slice. */
    private static final double LEAST_SHIFT = 0.005;
    /** The rim, as a share of the distance at which the pie puts its labels. */
    private static final double RIM = 1 / 1.06;

    private final TextNode labels;
    private final FlatScreen screen;
    /** The slices that have a label in view, clockwise. */
    private final int[] shown;
    /** For each slice, the angle by which its label has moved. */
    private final double[] shifts;

    private double distance = 1.1;

    private PieLabels(TextNode labels, FlatScreen screen, int[] shown) {
        this.labels = labels;
        this.screen = screen;
        this.shown = shown.clone();
        shifts = new double[labels.elementCount()];
    }

    /** Puts in other nodes for the labels and for the pie's lines to them, if it finds room. */
    static void fit(Layer layer, TextNode labels, Layers layers, FlatScreen screen, Map<String, LayerNode> fitted) {
        int[] shown = IntStream.range(0, labels.elementCount())
                .filter(i -> TextBox.of(labels, i, screen, 0) != null)
                .limit(MOST_LABELS + 1L)
                .toArray();
        if (shown.length > MOST_LABELS) return;
        for (double size : LabelFitting.sizesOf(labels, 0)) {
            var moved = new PieLabels(
                    LabelFitting.restyled(labels, size, labels.setting().anchors(), labels.pose()), screen, shown);
            TextNode apart = moved.spread();
            if (apart == null) continue;
            fitted.put(layer.id(), LabelFitting.drawing(layer, apart));
            for (Layer other : layers.all.values()) {
                if (other.plots().size() > 1
                        && other.plots().get(1).equals(layer.plots().get(1))
                        && other.node().primitive() instanceof Primitive.LinesNode lines)
                    fitted.put(other.id(), LabelFitting.drawing(other, lines.through(moved.lineEnds())));
            }
            return;
        }
    }

    private @Nullable TextNode spread() {
        List<Rect> sizes = IntStream.of(shown)
                .mapToObj(i -> Objects.requireNonNull(TextBox.of(labels, i, screen, 2 * LabelFitting.GAP))
                        .bounds())
                .toList();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boolean isSettled = true;
            List<Rect> boxes = IntStream.range(0, shown.length)
                    .mapToObj(k -> boxOf(shown[k], sizes.get(k)))
                    .toList();
            for (int k = 0; k < shown.length; k++) {
                int next = (k + 1) % shown.length;
                // The turn from one label to the next, which is negative once they have changed places.
                double between = (angleOf(shown[k]) - angleOf(shown[next]) + 4 * Math.PI) % (2 * Math.PI)
                        + shifts[shown[k]]
                        - shifts[shown[next]];
                if (between > 0 && !boxes.get(k).overlaps(boxes.get(next))) continue;
                shifts[shown[k]] += STEP;
                shifts[shown[next]] -= STEP;
                isSettled = false;
            }
            if (isSettled) {
                TextNode moved = moved();
                return LabelFitting.areApart(moved, screen) ? moved : null;
            }
            double most = IntStream.of(shown)
                    .mapToDouble(i -> Math.abs(shifts[i]))
                    .max()
                    .orElse(0);
            if (most > MOST_SHIFT) return null;
            // From this far out, a straight line to the slice stays clear of the rim.
            distance = Math.max(distance, RIM / Math.cos(most));
        }
        return null;
    }

    private boolean hasMoved(int slice) {
        return Math.abs(shifts[slice]) > LEAST_SHIFT;
    }

    private double angleOf(int slice) {
        return Vec2.ORIGIN.angleTo(labels.points().get(slice).xy());
    }

    /** Returns the point that a label now stands at, in data units. */
    private Vec3 placeOf(int slice) {
        Vec3 own = labels.points().get(slice);
        if (!hasMoved(slice)) return own;
        Vec2 at = Vec2.ORIGIN.moved(angleOf(slice) + shifts[slice], distance * Vec2.ORIGIN.distanceTo(own.xy()));
        return new Vec3(at.x(), at.y(), 0);
    }

    /**
     * Returns the part of a label that lies on its point. It is on the edge that faces the pie, where the line ends.
     */
    private Vec2 anchorOf(int slice) {
        Vec2 way = Vec2.ORIGIN.moved(screen.anywhere(Vec3.ZERO).angleTo(screen.anywhere(placeOf(slice))), 1);
        double reach = hasMoved(slice) ? Math.max(Math.abs(way.x()), Math.abs(way.y())) : 1;
        return new Vec2((1 - way.x() / reach) / 2, (1 - way.y() / reach) / 2);
    }

    private Rect boxOf(int slice, Rect size) {
        Vec2 at = screen.anywhere(placeOf(slice));
        Vec2 anchor = anchorOf(slice);
        double left = at.x() - anchor.x() * size.width();
        double bottom = at.y() - anchor.y() * size.height();
        return new Rect(left, left + size.width(), bottom, bottom + size.height()).grown(LabelFitting.GAP);
    }

    /** The labels keep their points, which stay in view, and move by offsets, for which the limits make room. */
    private TextNode moved() {
        List<TextAnchor> anchors = IntStream.range(0, shifts.length)
                .mapToObj(this::anchorOf)
                .map(anchor -> new TextAnchor(anchor.x(), anchor.y()))
                .toList();
        List<Vec2> offsets = IntStream.range(0, shifts.length)
                .mapToObj(i -> {
                    Vec2 from = screen.anywhere(labels.points().get(i));
                    Vec2 to = screen.anywhere(placeOf(i));
                    return new Vec2(to.x() - from.x(), to.y() - from.y());
                })
                .toList();
        var pose = new Pose(
                labels.pose().units(),
                labels.pose().rotations(),
                array(shifts.length, i -> offsets.get(i).x()),
                array(shifts.length, i -> offsets.get(i).y()),
                null,
                null);
        return LabelFitting.restyled(labels, labels.fontSizes().amountAt(0), anchors, pose);
    }

    private Coordinates lineEnds() {
        List<Vec3> ends = IntStream.of(shown)
                .filter(this::hasMoved)
                .boxed()
                .flatMap(i -> Stream.of(labels.points().get(i).times(RIM), placeOf(i)))
                .toList();
        return new Coordinates(
                array(ends.size(), i -> ends.get(i).x()),
                array(ends.size(), i -> ends.get(i).y()),
                null);
    }

    private static ChunkedArray array(int length, IntToDoubleFunction valueAt) {
        return ChunkedArray.generate(ElementType.F64, length, valueAt);
    }
}
