package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive.MarkersNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** Markers that are projected to pixels, with a 2 x 2 matrix for their shapes. Twin: {@code markers.vert.glsl}. */
public final class ScreenMarkers implements Marks {

    public final List<MarkerOutline> outlines;
    public final Marks.Halo stroke;
    public final Marks.Halo glow;
    public final ElementColors colors;
    /** Per marker x, y and z; x is NaN for one that is not drawn. */
    public final float[] centers;
    /** Per marker, or once for all, the matrix from its shape to pixels, column by column. */
    public final float[] frames;

    private final MarkersNode node;
    private final PlotProjection projected;

    ScreenMarkers(MarkersNode node, PlotProjection projected, Fonts fonts) {
        this.node = node;
        this.projected = projected;
        outlines = node.shapes().stream()
                .map(shape -> MarkerOutline.of(shape, fonts))
                .toList();
        stroke = Marks.Halo.of(node.stroke(), node.paint().alpha());
        glow = Marks.Halo.of(node.glow(), node.paint().alpha());
        colors = new ElementColors(node.paint());
        Pose pose = node.pose();
        IntFunction<Vec3> directions = pose.approaches() != null
                ? approaches(pose.approaches())::get
                : pose.directions() != null ? pose.directions()::get : null;
        boolean isShared = directions == null
                && pose.units() != Units.DATA
                && Stream.of(node.widths(), heights(), pose.rotations()).allMatch(amounts -> amounts.length() == 1);
        centers = new float[3 * count()];
        frames = new float[isShared ? 4 : 4 * count()];
        Vec2 perUnit = projected.projection.pixelsPer(pose.units());
        if (isShared) frame(0, perUnit, 0);
        boolean isPlain = isShared
                && !projected.projection.isSolid()
                && projected.renderSettings.planes().isEmpty()
                && node.widths().amountAt(0) * heights().amountAt(0) > 0
                && Stream.of(pose.xOffsets(), pose.yOffsets())
                        .allMatch(offsets -> offsets.length() == 1 && offsets.amountAt(0) == 0);
        if (isPlain && count() > FlatPixels.BLOCK)
            IntStream.range(0, (count() - 1) / FlatPixels.RUN + 1)
                    .parallel()
                    .forEach(run -> placeRun(run * FlatPixels.RUN));
        else IntStream.range(0, count()).parallel().forEach(i -> place(i, perUnit, directions, isShared));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.markers(this);
    }

    @Override
    public int count() {
        return node.points().size();
    }

    public int shapeOf(int marker) {
        return outlines.size() == 1 ? 0 : (int) node.shapeIndices().amountAt(marker);
    }

    public int frameOf(int marker) {
        return frames.length == 4 ? 0 : 4 * marker;
    }

    /** Returns the radius if all are discs of one size with no stroke or glow, and else 0. */
    public double discRadius() {
        boolean isEven =
                outlines.size() == 1 && frames.length == 4 && frames[0] == frames[3] && frames[1] == -frames[2];
        return isEven && stroke.width() + glow.width() == 0
                ? outlines.get(0).radius() * Math.hypot(frames[0], frames[1])
                : 0;
    }

    private void placeRun(int start) {
        var pixels = new FlatPixels(node.points(), projected);
        Rect near = projected.projection.scissor().grown(Projection.GUARD_PIXELS);
        for (int first = start; first < Math.min(count(), start + FlatPixels.RUN); first += FlatPixels.BLOCK)
            for (int i = 0, count = pixels.load(first); i < count; i++) {
                double x = pixels.x[i];
                double y = pixels.y[i];
                boolean isNear = x >= near.left() && x <= near.right() && y >= near.bottom() && y <= near.top();
                centers[3 * (first + i)] = isNear ? (float) x : Float.NaN;
                centers[3 * (first + i) + 1] = (float) y;
            }
    }

    private ChunkedArray heights() {
        return Objects.requireNonNullElse(node.heights(), node.widths());
    }

    private void place(int i, Vec2 usualPerUnit, @Nullable IntFunction<Vec3> directions, boolean isShared) {
        Vec3 point = node.points().get(i);
        Vec3 unit = projected.unit(point);
        boolean isByData = node.pose().units() == Units.DATA;
        // On a flat axis, a marker in data units may reach into view from any distance.
        boolean reachesFar = isByData && !projected.projection.isSolid();
        if (!(reachesFar ? projected.isKept(unit) : projected.isShown(unit))
                || node.widths().amountAt(i) * heights().amountAt(i) <= 0) {
            centers[3 * i] = Float.NaN;
            return;
        }
        double w = isByData ? projected.unitToPixel.transform(new Vector4d(unit.x(), unit.y(), unit.z(), 1)).w : 1;
        var perUnit = new Vec2(usualPerUnit.x() / w, usualPerUnit.y() / w);
        double heading = directions == null ? 0 : projected.heading(point, directions.apply(i));
        Vec3 pixel = projected.pixel(unit);
        Vec2 shift = turned(
                node.pose().xOffsets().amountAt(i) * perUnit.x(),
                node.pose().yOffsets().amountAt(i) * perUnit.y(),
                heading);
        centers[3 * i] = (float) (pixel.x() + shift.x());
        centers[3 * i + 1] = (float) (pixel.y() + shift.y());
        centers[3 * i + 2] = (float) projected.shifted(pixel.z());
        if (!isShared) frame(i, perUnit, heading);
    }

    private void frame(int i, Vec2 perUnit, double heading) {
        for (int column = 0; column < 2; column++) {
            Vec2 own = turned(
                    column == 0 ? node.widths().amountAt(i) : 0,
                    column == 0 ? 0 : heights().amountAt(i),
                    node.pose().rotations().amountAt(i));
            Vec2 drawn = turned(own.x() * perUnit.x(), own.y() * perUnit.y(), heading);
            frames[4 * i + 2 * column] = (float) drawn.x();
            frames[4 * i + 2 * column + 1] = (float) drawn.y();
        }
    }

    static Vec2 turned(double x, double y, double angle) {
        return angle == 0 ? new Vec2(x, y) : Vec2.ORIGIN.moved(angle, x).moved(angle + Math.PI / 2, y);
    }

    /** Twin: {@code approaches.ts}. */
    private List<Vec3> approaches(Coordinates paths) {
        List<Vec3> directions = new ArrayList<>();
        for (int first = 0, last = 0; directions.size() < count() && first < paths.size(); first = last + 2) {
            last = first;
            while (last + 1 < paths.size() && paths.get(last + 1).isFinite()) last++;
            Vec3 end = paths.get(last);
            ToDoubleFunction<Vec3> distance = at -> projected
                    .pixel(projected.unit(at))
                    .xy()
                    .distanceTo(projected.pixel(projected.unit(end)).xy());
            double reach = Math.abs(node.pose().xOffsets().amountAt(directions.size()));
            Vec3 near = end;
            Vec3 far = end;
            for (int i = last - 1; i >= first && distance.applyAsDouble(far) <= reach; i--) {
                near = far;
                far = paths.get(i);
            }
            double from = distance.applyAsDouble(near);
            double to = distance.applyAsDouble(far);
            directions.add(end.minus(near.toward(far, from > 0 && to > reach ? (reach - from) / (to - from) : 1)));
        }
        while (directions.size() < count()) directions.add(Vec3.ZERO);
        return directions;
    }
}
